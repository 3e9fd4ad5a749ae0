package dev.aion.ui.editor;

import dev.aion.dsl.ide.Span;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lays the whole model out. */
public final class Format extends EditorCommand {
  @Override
  protected void run(ITextEditor editor, Session session, Span selection) {
    if (mayChange(editor)) {
      session.ask(
          (analysis, unused) -> analysis.format(),
          edits -> Edits.apply(session.viewer().getDocument(), edits));
    }
  }
}
