package dev.aion.dsl.ide.server;

import dev.aion.dsl.Language;
import dev.aion.dsl.ide.Analysis;

/** One version of a document that the client has open. It is analysed when first asked about. */
final class OpenDocument {
  final Language language;
  final int version;
  final String text;
  final Lines lines;
  private Analysis analysis;

  OpenDocument(Language language, int version, String text) {
    this.language = language;
    this.version = version;
    this.text = text;
    lines = new Lines(text);
  }

  /** Call this on the server's worker only. */
  Analysis analysis() {
    if (analysis == null) {
      analysis = new Analysis(language, text);
    }
    return analysis;
  }
}
