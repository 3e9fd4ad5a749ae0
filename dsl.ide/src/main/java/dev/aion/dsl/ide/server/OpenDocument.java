package dev.aion.dsl.ide.server;

import dev.aion.dsl.Language;
import dev.aion.dsl.ide.Analysis;
import java.nio.file.Path;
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

  /** Call this and the next on one worker only. */
  Analysis analysis() {
    if (analysis == null) {
      analysis = new Analysis(language, text, file, documents.workspace);
    }
    return analysis;
  }

  boolean dependsOn(Path other) {
    return analysis != null && analysis.dependencies().include(other);
  }
}
