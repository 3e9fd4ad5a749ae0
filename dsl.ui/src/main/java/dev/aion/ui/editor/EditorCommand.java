package dev.aion.ui.editor;

import dev.aion.dsl.ide.Span;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** A command on the model in the active editor. */
public abstract class EditorCommand extends AbstractHandler {
  /** Does the command's work, for the selected text. */
  protected abstract void run(ITextEditor editor, Session session, Span selection);

  @Override
  public final Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
      Session.of(editor)
          .ifPresent(
              session -> {
                Point range = session.viewer().getSelectedRange();
                run(editor, session, new Span(range.x, range.x + range.y));
              });
    }
    return null;
  }

  /** Lets Eclipse ask the user about a file that is read-only. */
  static boolean mayChange(ITextEditor editor) {
    return !(editor instanceof ITextEditorExtension2 guarded) || guarded.validateEditorInputState();
  }
}
