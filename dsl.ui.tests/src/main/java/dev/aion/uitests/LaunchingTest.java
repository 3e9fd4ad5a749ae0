package dev.aion.uitests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LaunchingTest {
  private static final IFile RIVER = Models.PROJECT.getFile("stream/river-crossing.stcsp");

  @AfterEach
  void reset() throws CoreException {
    for (ILaunch launch : Runs.MANAGER.getLaunches()) {
      launch.terminate();
    }
    Models.reset();
  }

  /** The JVMs of this run that are still there. The one that is kept ready is not among them. */
  private static long jvms(IProcess run) {
    return children().filter(pid -> pid.equals(run.getAttribute(IProcess.ATTR_PROCESS_ID))).count();
  }

  private static Stream<String> children() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"))
        .map(child -> Long.toString(child.pid()));
  }

  private static MenuItem item(Menu menu, String label) {
    Ui.send(menu, SWT.Show);
    return Stream.of(menu.getItems())
        .filter(each -> each.getText().replace("&", "").contains(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError(label + " is not in " + List.of(menu.getItems())));
  }

  private static IProcess runAs(Callable<Control> control) {
    return Runs.after(
        () ->
            Ui.run(
                () ->
                    Ui.send(
                        item(item(control.call().getMenu(), "Run As").getMenu(), "Aion Model"),
                        SWT.Selection)));
  }

  @Test
  void runAsWorksFromTheEditorAndTheExplorerWithOneConfiguration() {
    ITextEditor editor = Models.open(RIVER);
    IProcess first = runAs(() -> Models.viewer(editor).getTextWidget());
    Runs.expect(first, 0, "an automaton of 13 states");
    Ui.screenshot("run");
    IViewPart explorer = Ui.get(() -> Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER));
    Ui.run(() -> ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(RIVER)));
    IProcess second =
        runAs(() -> ((Viewer) explorer.getSite().getSelectionProvider()).getControl());
    Runs.expect(second, 0, "A shortest solution");
    assertEquals(
        first.getLaunch().getLaunchConfiguration(), second.getLaunch().getLaunchConfiguration());
  }

  @Test
  void parametersAndOptionsReachTheRunAndItsFilesAppear() {
    IProcess process = Runs.start(RIVER, Map.of("n", "4", "b", "3"), Map.of("dot", "fleuve é.dot"));
    Runs.expect(process, 0, "19 states");
    Ui.eventually(
        "the new file", () -> RIVER.getParent().exists(IPath.fromPortableString("fleuve é.dot")));
  }

  @Test
  void aConflictIsMarkedUntilTheNextEditAndTheRunIsListed() {
    IFile model =
        Models.create("conflict.stcsp", "param n = 1;\nvar x : [0..3];\nnext x > x + n;\n");
    ITextEditor editor = Models.open(model);
    Runs.expect(Runs.start(model, Map.of("n", "0"), Map.of()), 0, "Parameters: n = 0");
    Ui.eventuallyEquals(List.of("next x > x + n"), () -> Models.annotated(editor, ".warning"));
    Ui.run(() -> Ui.page().showView("dev.aion.ui.runs"));
    Ui.eventually(
        "the run",
        () ->
            Ui.all(Ui.window().getShell(), Table.class).stream()
                .anyMatch(
                    runs ->
                        Ui.rows(runs, 2).indexOf("n = 0") == 0
                            && Ui.rows(runs, 3).get(0).startsWith("Unsatisfiable")));
    Models.hover(
        editor, Ui.get(() -> Models.document(editor).get()).indexOf("next"), "found no solution");
    Ui.screenshot("runs");
    Models.replace(editor, "3", "4");
    Ui.eventuallyEquals(List.of(), () -> Models.annotated(editor, ".warning"));
  }

  @Test
  void aLocationInTheConsoleOpensItsPlace() {
    IFile model = Models.create("cassé é.stcsp", "var x : [0, 1];\nx == größe;\n");
    IProcess process = Runs.start(model, Map.of(), Map.of());
    Runs.expect(process, 1, "cassé é.stcsp:2:6: error: `größe` is not declared");
    TextConsole console = Runs.console(process);
    Ui.eventually("a link", () -> console.getHyperlinks().length == 1);
    Ui.run(() -> console.getHyperlinks()[0].linkActivated());
    ITextEditor editor = Ui.get(() -> (ITextEditor) Ui.page().getActiveEditor());
    assertEquals(model, editor.getEditorInput().getAdapter(IFile.class));
    assertEquals(21, Ui.get(() -> Models.viewer(editor).getSelectedRange().x));
  }

  private static ToolItem terminateButton() {
    Ui.run(() -> Ui.page().showView(IConsoleConstants.ID_CONSOLE_VIEW));
    return Ui.eventually(
        "the Terminate button",
        () ->
            Ui.all(Ui.window().getShell(), ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(
                    each ->
                        each.isEnabled()
                            && String.valueOf(each.getToolTipText()).startsWith("Terminate"))
                .findFirst()
                .orElse(null));
  }

  @Test
  void stoppingALongSearchGivesItsCountsASolutionAndItsReport() {
    IFile queens = Models.PROJECT.getFile("spacetime/queens.spacetime");
    Models.open(queens);
    ILaunchConfigurationWorkingCopy configuration =
        Runs.configuration(queens, Map.of("n", "15"), Map.of());
    configuration.setAttribute("dev.aion.report", true);
    IProcess process =
        Runs.after(Ui.unchecked(() -> configuration.launch(ILaunchManager.RUN_MODE, null)));
    Runs.awaitProgress("[1-9][\\d,]{4,} solutions");
    ToolItem button = terminateButton();
    long start = System.nanoTime();
    Ui.run(() -> Ui.send(button, SWT.Selection));
    IDocument console = Runs.console(process).getDocument();
    Ui.eventually(
        "the summary",
        () -> console.get().matches("(?s).*Stopped after .*Cancelled.*Solutions: [1-9].*q.14.*"));
    System.out.println("The summary took " + (System.nanoTime() - start) / 1_000_000 + " ms");
    Browser page = report();
    Ui.eventuallyEquals(
        true, () -> page.evaluate("return document.body.innerText.includes('cancelled')"));
    awaitPaint(page);
    Ui.screenshot("stopped");
    assertEquals(0, jvms(process));

    IProcess failing = Runs.start(Models.create("wrong.stcsp", "x;"), Map.of(), Map.of());
    Runs.expect(failing, 1, "not declared");
    Ui.eventuallyEquals("", () -> page.evaluate("return document.body.innerText"));
  }

  @Test
  void aSecondTerminateKillsARunThatCannotFinish() throws Exception {
    String hang = "Runtime.getRuntime().addShutdownHook(new Thread(Hang::spin));";
    String model =
        """
        class Hang {
          public proc p = begin()
          static void begin() { %s System.out.println("begun"); spin(); }
          static void spin() { while (true) { Thread.onSpinWait(); } }
        }""";
    IProcess process =
        Runs.start(Models.create("hang.spacetime", model.formatted(hang)), Map.of(), Map.of());
    IDocument console = Runs.console(process).getDocument();
    Ui.eventually("the start", () -> console.get().contains("begun"));
    ToolItem button = terminateButton();
    Ui.run(() -> Ui.send(button, SWT.Selection));
    Ui.eventually("the summary", () -> console.get().contains("Cancelled"));
    assertFalse(process.isTerminated());
    Ui.run(() -> Ui.send(button, SWT.Selection));
    Ui.eventually("the end", process::isTerminated);
    assertEquals(0, jvms(process));
  }

  @Test
  void oneChildIsKeptReadyWhileAModelIsOpen() {
    Ui.eventuallyEquals(0L, () -> children().count());
    Models.open(RIVER);
    String ready = Ui.eventually("a child", () -> children().findFirst().orElse(null));
    Ui.unchecked(() -> Thread.sleep(5000)).run();
    long start = System.nanoTime();
    IProcess process = Runs.start(RIVER, Map.of(), Map.of());
    Runs.expect(process, 0, "A shortest solution");
    System.out.println(
        "A run in a ready child took " + (System.nanoTime() - start) / 1_000_000 + " ms");
    assertEquals(ready, process.getAttribute(IProcess.ATTR_PROCESS_ID));
    Ui.eventuallyEquals(1L, () -> children().count());
    Models.reset();
    Ui.eventuallyEquals(0L, () -> children().count());
  }

  private static void awaitPaint(Browser page) {
    Ui.run(
        () ->
            page.execute(
                "requestAnimationFrame(() => requestAnimationFrame(() => self.painted = true))"));
    Ui.eventuallyEquals(true, () -> page.evaluate("return self.painted"));
  }

  private static Browser report() {
    return Ui.eventually(
        "the report",
        () -> Ui.all(Ui.window().getShell(), Browser.class).stream().findFirst().orElse(null));
  }

  @Test
  void theTerminateButtonEndsARun() {
    IProcess process = Runs.startEndless();
    Ui.screenshot("progress");
    ToolItem button = terminateButton();
    long start = System.nanoTime();
    Ui.run(() -> Ui.send(button, SWT.Selection));
    Ui.eventually("the end", process::isTerminated);
    System.out.println("Terminate took " + (System.nanoTime() - start) / 1_000_000 + " ms");
    assertEquals(0, jvms(process));
  }

  @Test
  void theLimitsStopARun() {
    IFile model = Models.create("large.stcsp", "var x : [0, 1000000000]; next x >= x;");
    Runs.expect(
        Runs.start(model, Map.of(), Map.of("memory", "64m")), 3, "Stopped at the memory limit.");
    Runs.expect(
        Runs.start(model, Map.of(), Map.of("timeout", "0.5")), 3, "Stopped at the time limit.");
  }

  @Test
  void typingAndTerminateWorkDuringAnEndlessFloodOfOutput() throws CoreException {
    ITextEditor editor = Models.open(Models.create("typing.stcsp", "var x : [0, 1]; x == 1; // "));
    IFile flood =
        Models.create(
            "flood.chr",
            ":- chr_constraint n/1.\nn(N) <=> writeln(line(N)), M is N + 1, n(M).\n?- n(0).\n");
    IProcess process = Runs.start(flood, Map.of(), Map.of());
    IDocument console = Runs.console(process).getDocument();
    Ui.eventually("the flood", () -> Pattern.compile("line.\\d{5}").matcher(console.get()).find());
    long slowest = 0;
    for (int typed = 0; typed < 100; typed++) {
      long start = System.nanoTime();
      Ui.run(() -> Models.viewer(editor).getTextWidget().append("a"));
      slowest = Math.max(slowest, System.nanoTime() - start);
      Ui.unchecked(() -> Thread.sleep(20)).run();
    }
    System.out.println("In a flood, the slowest of 100 keys took " + slowest / 1_000_000 + " ms");
    assertFalse(process.isTerminated());
    assertTrue(Ui.get(() -> Models.document(editor).get()).endsWith("a".repeat(100)));
    process.terminate();
    assertEquals(0, jvms(process));
  }

  @Test
  void theReportOpensAfterARunAndLeadsBackToTheModel() {
    ILaunchConfigurationWorkingCopy configuration = Runs.configuration(RIVER, Map.of(), Map.of());
    configuration.setAttribute("dev.aion.report", true);
    Ui.unchecked(() -> configuration.launch(ILaunchManager.RUN_MODE, null)).run();
    Browser page = report();
    Ui.eventuallyEquals(
        13.0, () -> page.evaluate("return document.querySelectorAll('[data-state]').length"));
    Ui.run(
        () ->
            page.execute(
                "document.querySelector('[role=tab]:last-child').click(); document.getElementById('line-15').click();"
                    + "document.querySelector('[role=tab]').click()"));
    Ui.eventuallyEquals(
        14,
        () ->
            Ui.page().getActiveEditor() instanceof ITextEditor editor
                ? ((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine()
                : -1);
    awaitPaint(page);
    Ui.screenshot("report");
  }

  @Test
  void solutionsAppearWhileTheSearchGoesOn() throws CoreException {
    IProcess run =
        Runs.start(
            Models.PROJECT.getFile("spacetime/queens.spacetime"), Map.of("n", "16"), Map.of());
    IDocument shown = Runs.console(run).getDocument();
    Ui.eventually("a solution", () -> shown.get().contains("Solution 2: q[0] = "));
    assertFalse(run.isTerminated());
    run.terminate();
    Ui.eventually("the end of the run", run::isTerminated);
  }
}
