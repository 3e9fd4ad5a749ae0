package dev.aion.ui.editor;

import dev.aion.dsl.ide.Edit;
import dev.aion.ui.build.Repair;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Applies an analysis's edits to a document. */
final class Edits {
  private Edits() {}

  /** They are undone as one. */
  static void apply(IDocument document, List<Edit> edits) {
    MultiTextEdit all = new MultiTextEdit();
    edits.forEach(
        edit ->
            all.addChild(new ReplaceEdit(edit.span().start(), edit.span().length(), edit.text())));
    Optional<IDocumentUndoManager> undo =
        Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
    undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
    try {
      new RewriteSessionEditProcessor(document, all, TextEdit.NONE).performEdits();
    } catch (BadLocationException impossible) {
      throw new IllegalStateException(impossible);
    } finally {
      undo.ifPresent(IDocumentUndoManager::endCompoundChange);
    }
  }

  /** Applies a repair, or says that it is out of date. */
  static void apply(IDocument document, Repair repair) {
    if (repair.fits(document.get())) {
      apply(document, repair.edits());
    } else {
      MessageDialog.openInformation(
          null, "Quick Fix", "The text has changed since this problem was found. Try again.");
    }
  }
}
