package dev.aion.uitests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.console.TextConsole;

/** Launches, and what they show. */
final class Runs {
  static final ILaunchManager MANAGER = DebugPlugin.getDefault().getLaunchManager();

  private Runs() {}

  /** A configuration as the first format stores it. */
  static ILaunchConfigurationWorkingCopy configuration(
      IFile model, Map<String, String> parameters, Map<String, String> options) {
    try {
      ILaunchConfigurationWorkingCopy copy =
          MANAGER
              .getLaunchConfigurationType("dev.aion.ui.launch")
              .newInstance(null, MANAGER.generateLaunchConfigurationName(model.getName()));
      copy.setAttribute("dev.aion.format", 1);
      copy.setAttribute("dev.aion.model", model.getFullPath().toString());
      copy.setAttribute("dev.aion.parameters", parameters);
      copy.setAttribute("dev.aion.options", options);
      copy.setAttribute("dev.aion.report", false);
      return copy;
    } catch (CoreException failure) {
      throw new AssertionError(failure);
    }
  }

  /** Returns the process of the launch that the trigger leads to. */
  static IProcess after(Runnable trigger) {
    List<IProcess> before = List.of(MANAGER.getProcesses());
    trigger.run();
    return Ui.eventually(
        "a launch",
        () ->
            Stream.of(MANAGER.getProcesses())
                .filter(each -> !before.contains(each))
                .findFirst()
                .orElse(null));
  }

  static IProcess start(IFile model, Map<String, String> parameters, Map<String, String> options) {
    return after(
        Ui.unchecked(
            () -> configuration(model, parameters, options).launch(ILaunchManager.RUN_MODE, null)));
  }

  /** Returns once the run is reporting its progress. */
  static IProcess startEndless() {
    IFile model =
        Models.create(
            "endless.stcsp",
            "var x : [0, 1000000000]; var y : [0, 9]; first x == 0; next x >= x; next x <= x + y;");
    IProcess process = start(model, Map.of(), Map.of());
    awaitProgress("transitions so far");
    return process;
  }

  /** Waits until the Progress view has a line with the pattern in it. */
  static void awaitProgress(String pattern) {
    Ui.eventually(
        "progress",
        () -> {
          // The console can come to the front after the launch, and a hidden view is not updated.
          Ui.page().showView(IPageLayout.ID_PROGRESS_VIEW);
          return Ui.all(Ui.window().getShell(), Link.class).stream()
              .anyMatch(line -> Pattern.compile(pattern).matcher(line.getText()).find());
        });
  }

  static TextConsole console(IProcess process) {
    return (TextConsole) Ui.eventually("a console", () -> DebugUITools.getConsole(process));
  }

  /** Waits for the run to end with the code, and for its console to show the text. */
  static void expect(IProcess process, int code, String text) {
    IDocument shown = console(process).getDocument();
    Ui.eventually("the end of the run", process::isTerminated);
    Ui.eventuallyEquals(
        text,
        () -> shown.get().contains(text) ? text : shown.get(0, Math.min(500, shown.getLength())));
    assertEquals(code, Ui.get(process::getExitValue));
  }
}
