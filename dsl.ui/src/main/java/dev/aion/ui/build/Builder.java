package dev.aion.ui.build;

import dev.aion.ui.Buffers;
import dev.aion.ui.ModelType;
import dev.aion.ui.Plugin;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;

/** Checks the models of an Aion project as they change. It runs nothing in them. */
public final class Builder extends IncrementalProjectBuilder {
  static final String ID = Plugin.ID + ".builder";

  /** Has every model of every Aion project checked again, in the background. */
  public static void checkAll() {
    ICoreRunnable build =
        monitor -> {
          for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            if (Nature.isOn(project)) {
              project.build(FULL_BUILD, ID, null, monitor);
            }
          }
        };
    Job.create("Checking the models", build).schedule();
  }

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    Set<IFile> changed = new LinkedHashSet<>();
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
    if (delta == null) {
      getProject().accept(resource -> collect(resource, changed));
    } else {
      delta.accept(change -> collect(change.getResource(), changed));
    }
    Set<IFile> models = new LinkedHashSet<>(changed);
    for (IFile model : changed) {
      models.addAll(unfollowedNeighbours(model));
    }
    for (IFile model : models) {
      monitor.subTask("Checking " + model.getName());
      Markers.check(model, monitor);
      if (monitor.isCanceled()) {
        forgetLastBuiltState();
        throw new OperationCanceledException();
      }
    }
    changed.stream()
        .flatMap(model -> Stream.ofNullable(model.getLocation()))
        .forEach(location -> Buffers.changed(location.toPath()));
    return new IProject[0];
  }

  /**
   * The markers of these are from before Eclipse started, and nothing is known of what they rest
   * on.
   */
  private static List<IFile> unfollowedNeighbours(IFile model) throws CoreException {
    List<IFile> neighbours = new ArrayList<>();
    for (IResource beside :
        model.getParent().exists() ? model.getParent().members() : new IResource[0]) {
      if (beside instanceof IFile file
          && !Markers.follows(file)
          && ModelType.of(file.getName()).equals(ModelType.of(model.getName()))) {
        neighbours.add(file);
      }
    }
    return neighbours;
  }

  /** Markers move with a file, even to a name that is not a model's. */
  private static boolean collect(IResource resource, Set<IFile> models) throws CoreException {
    if (resource instanceof IFile file) {
      if (ModelType.of(file.getName()).isPresent()) {
        models.add(file);
      } else if (file.exists()) {
        Markers.delete(file, IResource.DEPTH_ZERO);
      }
    }
    return true;
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    Markers.delete(getProject(), IResource.DEPTH_INFINITE);
  }

  /** Only markers are written, so the user may go on saving files meanwhile. */
  @Override
  public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
    return null;
  }
}
