package dev.aion.ui.editor;

import dev.aion.dsl.ide.Span;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;

/** Asks for a new name for the one at the caret, and changes all its occurrences. */
public final class Rename extends EditorCommand {
  @Override
  protected void run(ITextEditor editor, Session session, Span selection) {
    int offset = selection.start();
    session.ask(
        (analysis, unused) ->
            analysis.occurrences().at(offset).map(name -> name.span().of(analysis.text())),
        name -> {
          if (name.isEmpty()) {
            editor
                .getAdapter(IEditorStatusLine.class)
                .setMessage(true, "There is no name at the caret.", null);
          } else if (mayChange(editor)) {
            rename(editor, session, offset, name.get());
          }
        });
  }

  private static void rename(ITextEditor editor, Session session, int offset, String name) {
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(),
            "Rename Element",
            "New name:",
            name,
            text -> text.isBlank() ? "Enter a name." : null);
    if (dialog.open() == Window.OK) {
      String newName = dialog.getValue().strip();
      session.ask(
          (analysis, cancellation) -> analysis.rename(offset, newName, cancellation),
          edits -> Edits.apply(session.viewer().getDocument(), edits));
    }
  }
}
