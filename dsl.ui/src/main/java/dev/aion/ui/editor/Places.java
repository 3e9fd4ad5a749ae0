package dev.aion.ui.editor;

import dev.aion.dsl.ide.Navigation;
import dev.aion.solver.Location;
import dev.aion.ui.Plugin;
import java.io.File;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;

/** Opens places in models, inside the workspace or not. */
public final class Places {
  private Places() {}

  /** The editor input of a place that was found from the given one. */
  public static IEditorInput input(IEditorInput home, Navigation.Place place) {
    return place.file().map(file -> input(file.toFile())).orElse(home);
  }

  private static IEditorInput input(File file) {
    IFile[] known = ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toURI());
    return known.length > 0 && known[0].exists()
        ? new FileEditorInput(known[0])
        : new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(file));
  }

  /** Opens the model, or tells the user why not. */
  public static Optional<ITextEditor> open(IEditorInput input, boolean activate) {
    try {
      IEditorPart editor = Plugin.page().openEditor(input, Plugin.ID + ".editor", activate);
      return Optional.ofNullable(Adapters.adapt(editor, ITextEditor.class));
    } catch (PartInitException failure) {
      Plugin.show(failure);
      return Optional.empty();
    }
  }

  /** Opens a place whose file has an absolute name, as those of an analysis do. */
  static void reveal(Location place) {
    reveal(new File(place.file()), place.line(), place.column());
  }

  /** Opens the file with the caret at a line and column, counted from 1. */
  public static void reveal(File file, int line, int column) {
    open(input(file), true)
        .ifPresent(
            editor -> {
              try {
                IRegion text =
                    editor
                        .getDocumentProvider()
                        .getDocument(editor.getEditorInput())
                        .getLineInformation(line - 1);
                editor.selectAndReveal(
                    text.getOffset() + Math.min(column - 1, text.getLength()), 0);
              } catch (BadLocationException shortened) {
                // The file has lost that line since; it is open, at least.
              }
            });
  }
}
