package dev.aion.uitests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LaunchTabTest {
  private static final IFile RIVER = Models.PROJECT.getFile("stream/river-crossing-bounded.stcsp");

  /** A configuration as the first release saved it. Later versions must go on reading this. */
  private static String saved() throws IOException {
    return Files.readString(
        Path.of(System.getProperty("aion.root"), "cli/src/test/resources/released/1/river.launch"));
  }

  @AfterEach
  void reset() {
    Models.reset();
  }

  private static Shell open(ILaunchConfiguration configuration) {
    Ui.start(
        () ->
            DebugUITools.openLaunchConfigurationDialogOnGroup(
                Ui.window().getShell(),
                new StructuredSelection(configuration),
                IDebugUIConstants.ID_RUN_LAUNCH_GROUP));
    return Ui.dialog("Run Configurations");
  }

  private static void expectRefusal(Shell dialog, String message) {
    Ui.eventually(message, () -> Ui.says(dialog, message) && !Ui.button(dialog, "Run").isEnabled());
  }

  @Test
  void theTabChecksAsYouTypeSavesInTheProjectAndRuns() throws CoreException {
    ILaunchConfigurationWorkingCopy copy = Runs.configuration(RIVER, Map.of(), Map.of());
    copy.setContainer(Models.PROJECT);
    ILaunchConfiguration configuration = copy.doSave();
    Shell dialog = open(configuration);
    Table table = Ui.field(dialog, "Parameters", Table.class);
    Ui.eventuallyEquals("[n, b, t] [3, 2, 11]", () -> Ui.rows(table, 0) + " " + Ui.rows(table, 1));
    Ui.fill(dialog, "Memory limit:", "lots");
    expectRefusal(dialog, "--memory needs a size");
    Ui.fill(dialog, "Memory limit:", "256m");
    Ui.fill(dialog, "Model", "/aion-examples/missing.stcsp");
    expectRefusal(dialog, "There is no file");
    Ui.fill(dialog, "Model", RIVER.getFullPath().toString());
    Ui.run(
        () -> {
          table.setSelection(2);
          Rectangle cell = table.getItem(2).getBounds(2);
          Event click = new Event();
          click.button = 1;
          click.count = 1;
          click.x = cell.x + 5;
          click.y = cell.y + 5;
          table.notifyListeners(SWT.MouseDown, click);
        });
    Text value =
        Ui.eventually(
            "a cell editor", () -> Ui.all(table, Text.class).stream().findFirst().orElse(null));
    Ui.run(() -> value.setText("soon"));
    expectRefusal(dialog, "The parameter t needs an integer");
    Ui.run(() -> value.setText("-1"));
    expectRefusal(dialog, "Time starts at 0");
    Ui.run(() -> value.setText("10"));
    Ui.screenshot("launch-tab");
    Runs.expect(Runs.after(() -> Ui.click(dialog, "Run")), 0, "Unsatisfiable");
    Ui.screenshot("conflict");
    assertTrue(configuration.getFile().exists());
    assertEquals(1, configuration.getAttribute("dev.aion.format", 0));
    assertEquals(Map.of("t", "10"), configuration.getAttribute("dev.aion.parameters", Map.of()));
    assertEquals(
        Map.of("memory", "256m"), configuration.getAttribute("dev.aion.options", Map.of()));
  }

  @Test
  void theProcessIsChosenFromTheModelsOwn() throws CoreException {
    IFile model =
        Models.create(
            "two.spacetime",
            "class A { public proc one = System.out.println(11); public proc two = System.out.println(22); }");
    Shell dialog = open(Runs.configuration(model, Map.of(), Map.of()).doSave());
    Ui.eventuallyEquals(
        List.of("(default)", "A.one", "A.two"),
        () -> List.of(Ui.all(dialog, Combo.class).get(0).getItems()));
    Ui.run(() -> Ui.all(dialog, Combo.class).get(0).setText("A.two"));
    Ui.screenshot("launch-process");
    Runs.expect(Runs.after(() -> Ui.click(dialog, "Run")), 0, "22");
  }

  @Test
  void aSavedConfigurationRuns() throws IOException {
    ILaunchConfiguration saved =
        Runs.MANAGER.getLaunchConfiguration(Models.create("saved.launch", saved()));
    Runs.expect(
        Runs.after(Ui.unchecked(() -> saved.launch(ILaunchManager.RUN_MODE, null))),
        0,
        "3         0");
  }

  @Test
  void oneFromALaterVersionIsRefusedAndLeftAlone() throws IOException {
    ILaunchConfiguration later =
        Runs.MANAGER.getLaunchConfiguration(
            Models.create("later.launch", saved().replaceFirst("\"1\"", "\"2\"")));
    assertThrows(CoreException.class, () -> later.launch(ILaunchManager.RUN_MODE, null));
    Shell dialog = open(later);
    expectRefusal(dialog, "saved by a later version");
    Ui.click(dialog, "Close");
    Ui.eventually("the dialog to close, with nothing to save", dialog::isDisposed);
  }
}
