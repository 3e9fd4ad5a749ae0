package dev.aion.ui.launch;

import dev.aion.dsl.Lines;
import dev.aion.dsl.Workspace;
import dev.aion.ui.Buffers;
import dev.aion.ui.Plugin;
import dev.aion.ui.build.Markers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;

/** Marks a run's errors and conflicts in its files, until the next edit of each or the next run. */
public final class RunMarks implements IReconciler, IDocumentListener {
  private static final String TYPE = Plugin.ID + ".runProblem";

  private IDocument document;

  /** Call it off the UI thread. A file that has been edited since the run began is left alone. */
  static void show(IFile model, List<Summary.Mark> marks) throws CoreException {
    model.getParent().deleteMarkers(TYPE, false, IResource.DEPTH_ONE);
    for (Summary.Mark mark : marks) {
      if (model.getParent().findMember(mark.file()) instanceof IFile file
          && file.getLocation() != null) {
        Path path = file.getLocation().toPath();
        Optional<String> text = Buffers.WORKSPACE.text(path);
        if (text.isPresent() && text.equals(new Workspace().text(path))) {
          Lines lines = new Lines(text.get());
          file.createMarker(
              TYPE,
              Map.of(
                  IMarker.MESSAGE, Markers.plain(mark.message()),
                  IMarker.SEVERITY,
                      mark.severity().equals("error")
                          ? IMarker.SEVERITY_ERROR
                          : IMarker.SEVERITY_WARNING,
                  IMarker.LINE_NUMBER, mark.line(),
                  IMarker.CHAR_START, lines.offset(mark.line(), mark.column()),
                  IMarker.CHAR_END, lines.offset(mark.endLine(), mark.endColumn())));
        }
      }
    }
  }

  @Override
  public void install(ITextViewer viewer) {
    Plugin.later(
        () -> {
          document = viewer.getDocument();
          if (document != null) {
            document.addDocumentListener(this);
          }
        });
  }

  @Override
  public void uninstall() {
    if (document != null) {
      document.removeDocumentListener(this);
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {}

  @Override
  public void documentChanged(DocumentEvent event) {
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    IFile file =
        buffer == null ? null : FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation());
    try {
      if (file != null && file.findMaxProblemSeverity(TYPE, false, IResource.DEPTH_ZERO) >= 0) {
        ICoreRunnable clear = monitor -> file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
        Job.createSystem("Clearing the last run's marks", clear).schedule();
      }
    } catch (CoreException gone) {
      // Its markers have gone with it.
    }
  }

  @Override
  public IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
