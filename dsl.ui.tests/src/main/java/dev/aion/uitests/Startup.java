package dev.aion.uitests;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/**
 * Runs the tests inside the workbench, and writes their summary into the directory that {@code
 * aion.results} names. Then it closes the workbench in the middle of a run, whose process id it
 * leaves there too.
 */
public final class Startup implements IStartup {
  private static final List<Class<?>> TESTS =
      List.of(
          StartingTest.class,
          EditingTest.class,
          ProblemsTest.class,
          AssistanceTest.class,
          HelpTest.class,
          TutorialsTest.class,
          LaunchingTest.class,
          LaunchTabTest.class,
          ThemeTest.class);

  @Override
  public void earlyStartup() {
    Thread thread = new Thread(Startup::runAndClose, "workbench tests");
    // JUnit finds its engine through this.
    thread.setContextClassLoader(Startup.class.getClassLoader());
    thread.start();
  }

  /** The property {@code aion.only} narrows the run to the classes whose names it matches. */
  private static boolean isChosen(Class<?> test) {
    return Pattern.compile(System.getProperty("aion.only")).matcher(test.getSimpleName()).find();
  }

  private static void runAndClose() {
    try (PrintWriter report =
        new PrintWriter(Ui.RESULTS.resolve("summary.txt").toFile(), StandardCharsets.UTF_8)) {
      Ui.prepare();
      SummaryGeneratingListener listener = new SummaryGeneratingListener();
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(
                      TESTS.stream()
                          .filter(Startup::isChosen)
                          .map(DiscoverySelectors::selectClass)
                          .toList())
                  .build(),
              listener);
      TestExecutionSummary summary = listener.getSummary();
      summary.printFailuresTo(report, 8);
      long notPassed =
          summary.getTestsFoundCount()
              - summary.getTestsSucceededCount()
              + summary.getContainersFailedCount();
      report.println(
          "workbench: " + summary.getTestsSucceededCount() + " passed, " + notPassed + " failed");
      report.flush();
      Files.writeString(
          Ui.RESULTS.resolve("child.pid"),
          Runs.startEndless().getAttribute(IProcess.ATTR_PROCESS_ID));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } finally {
      Ui.start(() -> PlatformUI.getWorkbench().close());
    }
  }
}
