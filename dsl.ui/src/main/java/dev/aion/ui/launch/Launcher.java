package dev.aion.ui.launch;

import dev.aion.dsl.Option;
import dev.aion.dsl.UserCache;
import dev.aion.ui.Plugin;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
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

  private static final long SUMMARY_SECONDS = 5;
  private static final int MODEL_ERROR = 1;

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
    Settings settings = checked(configuration);
    List<String> command = ChildJvm.java(Option.MEMORY.in(settings.options()));
    command.addAll(settings.arguments(Optional.empty()));
    return DebugPlugin.renderArguments(command.toArray(String[]::new), null);
  }

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    Settings settings = checked(configuration);
    IFile model = settings.file().orElseThrow();
    File folder = model.getLocation().toFile().getParentFile();
    ChildJvm child =
        Standby.take(new ChildJvm.Setting(folder, Option.MEMORY.in(settings.options())));
    Optional<Path> page = settings.report() ? Optional.of(newPage()) : Optional.empty();
    Run run = new Run(child, settings.arguments(page));
    launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, "UTF-8");
    Map<String, String> attributes =
        Map.of(
            IProcess.ATTR_PROCESS_TYPE,
            "aion",
            DebugPlugin.ATTR_WORKING_DIRECTORY,
            folder.getPath());
    new RunProcess(launch, run, model.getName(), attributes);
    ICoreRunnable watch = progress -> watch(run, settings, model, page, progress);
    Job.create("Running " + model.getName(), watch).schedule();
  }

  /** A place for a report, among the few latest ones. Each has a folder, for its draft too. */
  private static Path newPage() {
    File state = Platform.getStateLocation(Plugin.bundle()).toFile();
    Stream.of(state.listFiles((directory, name) -> name.startsWith("report-")))
        .sorted(Comparator.reverseOrder())
        .skip(RunsView.KEPT - 1)
        .forEach(UserCache::delete);
    File folder = new File(state, "report-" + System.currentTimeMillis() + "-" + UUID.randomUUID());
    folder.mkdir();
    return folder.toPath().resolve("report.html");
  }

  /** Afterwards the report is shown, and the files that the run wrote appear in the project. */
  private static void watch(
      Run run, Settings settings, IFile model, Optional<Path> page, IProgressMonitor monitor)
      throws CoreException {
    LocalTime started = LocalTime.now();
    long start = System.nanoTime();
    monitor.beginTask("", IProgressMonitor.UNKNOWN);
    try {
      while (!run.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        monitor.subTask(run.progress());
        if (monitor.isCanceled()) {
          run.stop();
        }
      }
    } catch (InterruptedException interrupted) {
      run.destroy();
      Thread.currentThread().interrupt();
      return;
    }
    if (!PlatformUI.getWorkbench().isClosing()) {
      double seconds = (System.nanoTime() - start) / 1e9;
      // The Console may still be working through the output.
      Summary summary =
          Objects.requireNonNullElse(
              run.summary.completeOnTimeout(null, SUMMARY_SECONDS, TimeUnit.SECONDS).join(),
              new Summary("Ended without a result.", List.of()));
      File file = model.getLocation().toFile();
      // A model with errors has nothing to show that the Console does not.
      Optional<Path> written =
          page.filter(each -> Files.exists(each) && run.exitValue() != MODEL_ERROR);
      if (written.isEmpty()) {
        page.ifPresent(each -> UserCache.delete(each.getParent().toFile()));
      }
      Plugin.later(
          () ->
              written.ifPresentOrElse(
                  each -> ReportView.show(file, each), () -> ReportView.clear(file)));
      Plugin.later(
          () ->
              RunsView.add(
                  new RunsView.Entry(
                      file, settings, started, seconds, summary.verdict(), written)));
      model.getParent().refreshLocal(IResource.DEPTH_ONE, null);
      if (model.exists()) {
        RunMarks.show(model, summary.marks());
      }
    }
  }
}
