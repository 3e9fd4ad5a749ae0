package dev.aion.ui.search;

import dev.aion.dsl.ide.Span;
import dev.aion.ui.editor.EditorCommand;
import dev.aion.ui.editor.Session;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lists the uses of the name at the caret in the Search view. */
public final class FindReferences extends EditorCommand {
  @Override
  protected void run(ITextEditor editor, Session session, Span selection) {
    IEditorInput input = editor.getEditorInput();
    session.navigate(
        navigation -> new References(input, navigation.occurrences(selection.start())),
        NewSearchUI::runQueryInBackground);
  }
}
