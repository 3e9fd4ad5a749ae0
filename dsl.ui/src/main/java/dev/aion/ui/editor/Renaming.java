package dev.aion.ui.editor;

import dev.aion.dsl.ide.Edit;
import dev.aion.dsl.ide.Navigation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * Writes a new name into the editors of all files that have the old. One Undo takes it all back.
 */
final class Renaming extends Refactoring {
  private final CompositeChange change;

  private Renaming(CompositeChange change) {
    this.change = change;
  }

  /** Changes to several files are previewed first, and made only if all of them can be. */
  static void perform(ITextEditor home, List<Navigation.Place> places, String newName) {
    if (places.stream().allMatch(place -> place.file().isEmpty())) {
      Edits.apply(
          home.getDocumentProvider().getDocument(home.getEditorInput()),
          places.stream().map(place -> new Edit(place.span(), newName)).toList());
      return;
    }
    Map<IDocument, DocumentChange> changes = new LinkedHashMap<>();
    for (Navigation.Place place : places) {
      IEditorInput input = Places.input(home.getEditorInput(), place);
      Optional<IDocument> document =
          Places.open(input, false)
              .filter(EditorCommand::mayChange)
              .map(editor -> editor.getDocumentProvider().getDocument(editor.getEditorInput()))
              .filter(each -> changes.containsKey(each) || each.get().equals(place.text()));
      if (document.isEmpty()) {
        MessageDialog.openError(
            null, "Aion", "A file with this name in it cannot be changed now, so none was.");
        return;
      }
      changes
          .computeIfAbsent(document.get(), each -> blank(input.getName(), each))
          .addEdit(new ReplaceEdit(place.span().start(), place.span().length(), newName));
    }
    home.getSite().getPage().activate(home);
    new Renaming(
            new CompositeChange("Rename to " + newName, changes.values().toArray(Change[]::new)))
        .preview(home);
  }

  private static DocumentChange blank(String fileName, IDocument document) {
    DocumentChange change = new DocumentChange(fileName, document);
    change.setEdit(new MultiTextEdit());
    change.setTextType(fileName.substring(fileName.lastIndexOf('.') + 1));
    return change;
  }

  private void preview(ITextEditor home) {
    RefactoringWizard wizard =
        new RefactoringWizard(
            this,
            RefactoringWizard.DIALOG_BASED_USER_INTERFACE
                | RefactoringWizard.PREVIEW_EXPAND_FIRST_NODE) {
          @Override
          protected void addUserInputPages() {}
        };
    wizard.setWindowTitle(getName());
    try {
      new RefactoringWizardOpenOperation(wizard).run(home.getSite().getShell(), getName());
    } catch (InterruptedException cancelled) {
      // That is how Eclipse says that the user has cancelled.
    }
  }

  @Override
  public String getName() {
    return change.getName();
  }

  @Override
  public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
    return new RefactoringStatus();
  }

  @Override
  public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
    return new RefactoringStatus();
  }

  @Override
  public Change createChange(IProgressMonitor monitor) {
    return change;
  }
}
