package dev.aion.ui.editor;

import dev.aion.dsl.ide.Edit;
import dev.aion.dsl.ide.Navigation;
import dev.aion.dsl.ide.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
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
      session.navigate(
          navigation -> navigation.rename(offset, newName),
          places -> write(editor, places, newName));
    }
  }

  /** Other files are changed in their editors, and only if all of them can be. */
  private static void write(ITextEditor home, List<Navigation.Place> places, String newName) {
    Map<IDocument, List<Edit>> edits = new LinkedHashMap<>();
    for (Navigation.Place place : places) {
      Optional<IDocument> document =
          Places.open(Places.input(home.getEditorInput(), place), false)
              .filter(EditorCommand::mayChange)
              .map(editor -> editor.getDocumentProvider().getDocument(editor.getEditorInput()))
              .filter(each -> edits.containsKey(each) || each.get().equals(place.text()));
      if (document.isEmpty()) {
        MessageDialog.openError(
            null, "Aion", "A file with this name in it cannot be changed now, so none was.");
        return;
      }
      edits
          .computeIfAbsent(document.get(), unused -> new ArrayList<>())
          .add(new Edit(place.span(), newName));
    }
    edits.forEach(Edits::apply);
    home.getSite().getPage().activate(home);
  }
}
