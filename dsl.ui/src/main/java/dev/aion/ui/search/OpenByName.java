package dev.aion.ui.search;

import dev.aion.dsl.ide.NameSearch;
import dev.aion.dsl.ide.Outline;
import dev.aion.ui.Buffers;
import dev.aion.ui.ModelType;
import dev.aion.ui.Plugin;
import dev.aion.ui.Workers;
import dev.aion.ui.editor.Icons;
import dev.aion.ui.editor.Places;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.part.FileEditorInput;

/**
 * Lists the declarations of all the workspace's models for choosing by name, and opens the choice.
 */
public final class OpenByName extends AbstractHandler {
  private record Entry(IFile file, Outline.Item item) {}

  @Override
  public Object execute(ExecutionEvent event) {
    ICoreRunnable collect =
        monitor -> {
          List<Entry> entries =
              CompletableFuture.supplyAsync(() -> entries(models(), monitor), Workers.single())
                  .join();
          if (!monitor.isCanceled()) {
            Plugin.later(() -> choose(entries));
          }
        };
    Job.create("Listing the models' names", collect).schedule();
    return null;
  }

  private static List<IFile> models() {
    List<IFile> files = new ArrayList<>();
    try {
      ResourcesPlugin.getWorkspace()
          .getRoot()
          .accept(
              each ->
                  !(each instanceof IFile file && ModelType.of(file.getName()).isPresent())
                      || files.add(file));
    } catch (CoreException failure) {
      Plugin.log(failure);
    }
    return files;
  }

  private static List<Entry> entries(List<IFile> files, IProgressMonitor monitor) {
    return files.stream()
        .takeWhile(file -> !monitor.isCanceled())
        .filter(file -> file.getLocation() != null)
        .flatMap(
            file ->
                Buffers.WORKSPACE.text(file.getLocation().toPath()).stream()
                    .flatMap(
                        text ->
                            NameSearch.in(ModelType.of(file.getName()).orElseThrow(), text, "")
                                .stream())
                    .map(item -> new Entry(file, item)))
        .toList();
  }

  private static void choose(List<Entry> entries) {
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            Plugin.page().getWorkbenchWindow().getShell(),
            LabelProvider.createTextImageProvider(
                each ->
                    ((Entry) each).item.label()
                        + " - "
                        + ((Entry) each).file.getFullPath().makeRelative(),
                each -> Icons.of(((Entry) each).item.style())));
    dialog.setTitle("Open by Name");
    dialog.setMessage("Type the start of a name; * stands for any text:");
    dialog.setElements(entries.toArray());
    dialog.setHelpAvailable(false);
    if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof Entry entry) {
      Places.open(new FileEditorInput(entry.file), true)
          .ifPresent(
              editor ->
                  editor.selectAndReveal(entry.item.focus().start(), entry.item.focus().length()));
    }
  }
}
