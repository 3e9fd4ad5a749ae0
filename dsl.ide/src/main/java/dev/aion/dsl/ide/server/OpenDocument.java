package dev.aion.dsl.ide.server;

import dev.aion.dsl.Language;
import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.ShownForm;
import dev.aion.solver.Cancellation;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** One version of a document that the client has open. It is analysed when first asked about. */
final class OpenDocument {
  final String uri;
  final Optional<Path> file;
  final Language language;
  final int version;
  final String text;
  final Conversions convert;
  private final Documents documents;
  private final Map<String, Optional<ShownForm>> forms = new HashMap<>();
  private Analysis analysis;

  OpenDocument(Documents documents, String uri, Language language, int version, String text) {
    this.documents = documents;
    this.uri = uri;
    this.language = language;
    this.version = version;
    this.text = text;
    file = Uris.file(uri);
    convert = documents.conversions(uri, text);
  }

  /** Another version, or the same to be analysed anew. */
  OpenDocument with(int newVersion, String newText) {
    return new OpenDocument(documents, uri, language, newVersion, newText);
  }

  /** Call this and the next two on one worker only. */
  Analysis analysis() {
    if (analysis == null) {
      analysis = new Analysis(language, text, file, documents.workspace);
    }
    return analysis;
  }

  /** A client asks again whenever the selection moves. */
  Optional<ShownForm> form(String name, Cancellation cancellation) {
    return forms.computeIfAbsent(name, unused -> ShownForm.of(analysis(), name, cancellation));
  }

  boolean dependsOn(Path other) {
    return analysis != null && analysis.dependencies().include(other);
  }
}
