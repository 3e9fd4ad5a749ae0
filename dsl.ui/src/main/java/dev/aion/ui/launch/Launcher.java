package dev.aion.ui.launch;

import dev.aion.ui.Plugin;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.ui.PlatformUI;

/** Starts a model's child JVM, and shows it in the Console and Progress views. */
public final class Launcher extends LaunchConfigurationDelegate {
  private static final long POLL_MILLIS = 100;

  private static Settings checked(ILaunchConfiguration configuration) throws CoreException {
    Settings settings = Settings.read(configuration);
    Optional<String> problem = settings.problem();
    if (problem.isPresent()) {
      throw Plugin.failure(problem.get(), null);
    }
    return settings;
  }

  /** The run reads its model afresh, and reports its errors itself. */
  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }

  @Override
  public String showCommandLine(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    return DebugPlugin.renderArguments(
        ChildCommand.of(checked(configuration)).toArray(String[]::new), null);
  }

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    Settings settings = checked(configuration);
    IFile model = settings.file().orElseThrow();
    File folder = model.getLocation().toFile().getParentFile();
    Run run;
    try {
      run = new Run(new ProcessBuilder(ChildCommand.of(settings)).directory(folder).start());
    } catch (IOException failure) {
      throw Plugin.failure("Cannot start Java: " + failure.getMessage(), failure);
    }
    launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, "UTF-8");
    Map<String, String> attributes =
        Map.of(
            IProcess.ATTR_PROCESS_TYPE,
            "aion",
            DebugPlugin.ATTR_WORKING_DIRECTORY,
            folder.getPath());
    DebugPlugin.newProcess(launch, run, model.getName(), attributes);
    ICoreRunnable watch = progress -> watch(run, model, progress);
    Job.create("Running " + model.getName(), watch).schedule();
  }

  /** Afterwards the files that the run wrote appear in the project. */
  private static void watch(Run run, IFile model, IProgressMonitor monitor) throws CoreException {
    monitor.beginTask("", IProgressMonitor.UNKNOWN);
    try {
      while (!run.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        monitor.subTask(run.progress());
        if (monitor.isCanceled()) {
          run.destroy();
        }
      }
    } catch (InterruptedException interrupted) {
      run.destroy();
      Thread.currentThread().interrupt();
    }
    if (!PlatformUI.getWorkbench().isClosing()) {
      model.getParent().refreshLocal(IResource.DEPTH_ONE, null);
    }
  }
}
