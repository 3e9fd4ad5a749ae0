package dev.aion.ui.editor;

import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Matches round, square and curly brackets. */
public final class Brackets extends DefaultCharacterPairMatcher {
  /** Created by the extension registry. */
  public Brackets() {
    super("()[]{}".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true);
  }
}
