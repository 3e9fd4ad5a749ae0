package dev.aion.ui.editor;

import dev.aion.dsl.ide.EditorSetup;
import dev.aion.dsl.ide.LineComments;
import dev.aion.dsl.ide.Span;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;

/** Comments the selected lines out, or in again. */
public final class ToggleComment extends EditorCommand {
  @Override
  protected void run(ITextEditor editor, Session session, Span selection) {
    if (mayChange(editor)) {
      IDocument document = session.viewer().getDocument();
      String marker = EditorSetup.of(session.language()).lineComment();
      Edits.apply(document, LineComments.toggle(document.get(), selection, marker));
    }
  }
}
