package dev.aion.ui.build;

import dev.aion.dsl.Languages;
import dev.aion.ui.Plugin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;

/** Checks the models of an Aion project as they change. It runs nothing in them. */
public final class Builder extends IncrementalProjectBuilder {
  static final String ID = Plugin.ID + ".builder";

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    List<IFile> models = new ArrayList<>();
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
    if (delta == null) {
      getProject().accept(resource -> collect(resource, models));
    } else {
      delta.accept(
          change ->
              change.getKind() != IResourceDelta.REMOVED && collect(change.getResource(), models));
    }
    SubMonitor progress = SubMonitor.convert(monitor, "Checking models", models.size());
    for (IFile model : models) {
      progress.subTask(model.getName());
      Markers.check(model, progress);
      if (progress.isCanceled()) {
        forgetLastBuiltState();
        throw new OperationCanceledException();
      }
      progress.worked(1);
    }
    return new IProject[0];
  }

  /** Markers move with a file, even to a name that is not a model's. */
  private static boolean collect(IResource resource, List<IFile> models) throws CoreException {
    if (resource instanceof IFile file) {
      if (Languages.ofFile(file.getName()).isPresent()) {
        models.add(file);
      } else {
        file.deleteMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO);
      }
    }
    return true;
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    getProject().deleteMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE);
  }

  /** Only markers are written, so the user may go on saving files meanwhile. */
  @Override
  public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
    return null;
  }
}
