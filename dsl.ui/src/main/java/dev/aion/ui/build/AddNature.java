package dev.aion.ui.build;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.handlers.HandlerUtil;

/** Makes the selected projects Aion projects. */
public final class AddNature extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    for (Object selected : HandlerUtil.getCurrentStructuredSelection(event).toArray()) {
      IProject project = Adapters.adapt(selected, IProject.class);
      if (project != null) {
        ICoreRunnable add = monitor -> Nature.addTo(project);
        Job.create("Adding Aion checking", add).schedule();
      }
    }
    return null;
  }
}
