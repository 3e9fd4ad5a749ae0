package dev.aion.uitests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.ResourceNode;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AssistanceTest {
  private static final String SHARES =
      """
      public class Shares {
        public proc p = nothing end
        static int total() {
          Model model = new Model();
          IntVar one = model.intVar("one", 1, 3);
          return one.getLB();
        }
      }
      """;

  @AfterEach
  void reset() {
    Models.reset();
  }

  private static boolean popupSays(String text) {
    return Ui.popups(StyledText.class).stream().anyMatch(each -> each.getText().contains(text));
  }

  @Test
  void javaHasCompletionHintsHoverAndDeclarations() {
    ITextEditor editor = Models.open(Models.create("shares.spacetime", SHARES));
    Models.caretAt(editor, "return");
    Models.type(editor, "\n", 0);
    Models.caretAt(editor, "\n    return");
    Models.type(editor, "    ", 0);
    Models.type(editor, "model.allD", 60);
    Ui.press("M1+SPACE");
    Models.accept("allDifferent : Constraint allDifferent(IntVar... vars)");
    Models.type(editor, "(", 0);
    Ui.eventually("the hints", () -> popupSays("allDifferent(IntVar... vars)"));
    Ui.screenshot("hints");
    Models.type(editor, "one);", 0);
    Ui.eventually("the hints to go", () -> !popupSays("allDifferent"));
    String text = Ui.get(() -> Models.document(editor).get());
    assertTrue(text.contains("\n    model.allDifferent(one);\n"), text);
    Models.hover(editor, text.indexOf("getLB") + 1, "int getLB()");
    Models.caretAt(editor, "etLB");
    Ui.press("F3");
    Ui.eventuallyEquals("IntVar.java", () -> Ui.page().getActiveEditor().getTitle());
  }

  @Test
  void aDeclarationOfAnyModelOpensByName() {
    Models.open(Models.create("here.oz", "{Browse 1}"));
    Ui.press("M1+M2+T");
    Shell dialog = Ui.dialog("Open by Name");
    Ui.run(() -> Ui.all(dialog, Text.class).get(0).setText("missionaries"));
    Ui.eventually(
        "the name",
        () ->
            Ui.rows(Ui.all(dialog, Table.class).get(0), 0).stream()
                .allMatch(row -> row.startsWith("missionaries - ")));
    Ui.screenshot("open-by-name");
    Ui.click(dialog, "OK");
    Ui.eventuallyEquals(
        "missionaries",
        () ->
            Models.viewer((ITextEditor) Ui.page().getActiveEditor())
                .getTextWidget()
                .getSelectionText());
  }

  @Test
  void aRenamingInSeveralFilesIsPreviewedAndIsOneUndo() throws CoreException {
    IFolder folder = Models.PROJECT.getFolder("renamed");
    folder.create(true, true, null);
    String using =
        "class User { public proc p = module Counter c = new Counter(); run c.tick() end }";
    ITextEditor user = Models.open(Models.write(folder.getFile("user.spacetime"), using));
    ITextEditor counter =
        Models.open(
            Models.write(
                folder.getFile("counter.spacetime"),
                "public class Counter { public proc tick = pause }"));
    Callable<List<Boolean>> renamed =
        () ->
            Stream.of(user, counter)
                .map(each -> Models.document(each).get().contains("tock"))
                .toList();
    Models.caretAt(counter, "ick");
    Ui.press("M2+M3+R");
    Ui.eventually(
        "the linked mode", () -> LinkedModeModel.hasInstalledModel(Models.document(counter)));
    Models.type(counter, "tock\n", 0);
    Shell preview = Ui.dialog("Rename to tock");
    Ui.screenshot("rename-preview");
    Ui.click(preview, "OK");
    Ui.eventuallyEquals(List.of(true, true), renamed);
    Ui.eventually("the preview to close", preview::isDisposed);
    Ui.press("M1+Z");
    Ui.click(
        Ui.eventually(
            "a question",
            () ->
                Ui.popups(Shell.class).stream()
                    .filter(each -> Ui.says(each, "affects elements outside"))
                    .findFirst()
                    .orElse(null)),
        "OK");
    Ui.eventuallyEquals(List.of(false, false), renamed);
    Models.reset();
    folder.delete(true, null);
  }

  @Test
  void aTaskTagIsATaskAndNoProblem() throws CoreException {
    IFile file = Models.create("task.oz", "% TODO more\n{Browse 1}");
    Ui.eventuallyEquals(
        List.of("TODO more"),
        () ->
            Stream.of(file.findMarkers(IMarker.TASK, true, 0))
                .map(each -> each.getAttribute(IMarker.MESSAGE, ""))
                .toList());
    assertEquals(List.of(), Models.markers(file));
    file.delete(true, null);
  }

  @Test
  void twoVersionsAreComparedInColour() {
    CompareEditorInput input =
        new CompareEditorInput(new CompareConfiguration()) {
          @Override
          protected Object prepareInput(IProgressMonitor monitor) {
            return new DiffNode(
                new ResourceNode(Models.create("left.stcsp", "var x : [0..1];\nx == 1;\n")),
                new ResourceNode(Models.create("right.stcsp", "var x : [0..2];\nx == 1;\n")));
          }
        };
    Ui.run(() -> CompareUI.openCompareEditor(input));
    Ui.eventuallyEquals(
        2L,
        () ->
            Ui.all(Ui.window().getShell(), StyledText.class).stream()
                .filter(
                    side ->
                        side.getText().startsWith("var x")
                            && side.getStyleRangeAtOffset(0) != null
                            && side.getStyleRangeAtOffset(0).fontStyle == SWT.BOLD)
                .count());
    Ui.screenshot("compare");
  }

  private static Shell preferences(String page) {
    Ui.start(
        () ->
            PreferencesUtil.createPreferenceDialogOn(
                    Ui.window().getShell(), "dev.aion.ui." + page, null, null)
                .open());
    return Ui.dialog("Preferences");
  }

  private static void rate(String code, String severity) {
    Shell dialog = preferences("severities");
    Ui.run(
        () ->
            Ui.all(dialog, TabFolder.class)
                .forEach(
                    tabs ->
                        tabs.setSelection(
                            Stream.of(tabs.getItems())
                                .filter(tab -> tab.getText().equals("Oz"))
                                .toArray(TabItem[]::new))));
    Combo list = Ui.field(dialog, code, Combo.class);
    Ui.run(() -> list.setText(severity));
    Ui.screenshot("severities");
    Ui.click(dialog, "Apply and Close");
  }

  @Test
  void aWarningCanBeIgnored() throws CoreException {
    IFile file = Models.create("unused.oz", "proc {P X} true end {P 1}");
    Ui.eventuallyEquals(1, () -> Models.markers(file).size());
    rate("oz.unused", "Ignore");
    Ui.eventuallyEquals(0, () -> Models.markers(file).size());
    rate("oz.unused", "Default");
    Ui.eventuallyEquals(1, () -> Models.markers(file).size());
    file.delete(true, null);
  }

  private static void closeBrackets(boolean wanted) {
    Shell dialog = preferences("preferences");
    Ui.run(() -> Ui.button(dialog, "Close brackets").setSelection(wanted));
    Ui.click(dialog, "Apply and Close");
    Ui.eventually("the dialog to close", dialog::isDisposed);
  }

  @Test
  void closingBracketsCanBeTurnedOff() {
    ITextEditor editor = Models.open(Models.create("brackets.oz", ""));
    closeBrackets(false);
    Models.type(editor, "{", 0);
    closeBrackets(true);
    Models.type(editor, "[", 0);
    assertEquals("{[]", Ui.get(() -> Models.document(editor).get()));
  }

  @Test
  void aPrologFileCanBeAModelAndHaveAToplevel() throws IOException, CoreException {
    Shell dialog = preferences("preferences");
    Ui.run(() -> Ui.button(dialog, "Open .pl files as Quantified CHR").setSelection(true));
    Ui.screenshot("preferences");
    Ui.click(dialog, "Apply and Close");
    Ui.eventually("the dialog to close", dialog::isDisposed);
    ITextEditor editor = Models.open(Models.create("colours.pl", "colour(red).\ncolour(blue).\n"));
    Ui.eventually("colours", () -> Models.colour(editor, "colour"));
    IProcess toplevel =
        Runs.after(
            () ->
                Ui.run(
                    () ->
                        Ui.window()
                            .getService(IHandlerService.class)
                            .executeCommand("dev.aion.ui.toplevel", null)));
    toplevel.getStreamsProxy().write("colour(X).\n;\nhalt.\n");
    Runs.expect(toplevel, 0, "X = blue");
  }

  @Test
  void aTemplateOfTheUsersIsProposed() {
    Shell dialog = preferences("templates");
    Ui.click(dialog, "New...");
    Shell template = Ui.dialog("New Template");
    Ui.fill(template, "Name:", "twice");
    Ui.run(() -> Ui.all(template, Combo.class).get(0).setText("Oz"));
    Ui.run(() -> Ui.all(template, StyledText.class).get(0).setText("${x} + ${x}"));
    Ui.click(template, "OK");
    Ui.eventually("the template", template::isDisposed);
    Ui.screenshot("templates");
    Ui.click(dialog, "Apply and Close");
    Ui.eventually("the dialog to close", dialog::isDisposed);
    ITextEditor editor = Models.open(Models.create("own.oz", ""));
    Models.type(editor, "t", 1000);
    Ui.press("M1+SPACE");
    Models.accept("twice");
    Models.type(editor, "7", 0);
    assertEquals("7 + 7", Ui.get(() -> Models.document(editor).get()));
  }
}
