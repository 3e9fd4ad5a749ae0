package dev.aion.dsl.ide.server;

import dev.aion.dsl.Language;
import dev.aion.dsl.ide.Analysis;

/** One version of a document that the client has open. It is analysed when first asked about. */
final class OpenDocument {
  final String uri;
  final Language language;
  final int version;
  final String text;
  final Lines lines;
  final Conversions convert;
  private Analysis analysis;

  OpenDocument(String uri, Language language, int version, String text) {
    this.uri = uri;
    this.language = language;
    this.version = version;
    this.text = text;
    lines = new Lines(text);
    convert = new Conversions(uri, lines);
  }

  /** Call this on the server's worker only. */
  Analysis analysis() {
    if (analysis == null) {
      analysis = new Analysis(language, text, Uris.file(uri));
    }
    return analysis;
  }
}
