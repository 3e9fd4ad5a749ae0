package dev.aion.uitests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ProblemsTest {
  private static final String GOOD = "var speed : [0..3];\nspeed > 0;\n";
  private static final String BAD = "var speed : [0..3];\nspede > 0;\n";

  @AfterEach
  void reset() {
    Models.reset();
  }

  private static void expectMarkers(int count, IResource resource) {
    Ui.eventuallyEquals(count, () -> Models.markers(resource).size());
  }

  private static void typeAMistakeAndFixIt(ITextEditor editor) {
    Models.replace(editor, "speed", "spede");
    Ui.eventuallyEquals(List.of("spede"), () -> Models.annotated(editor, ".error"));
    Models.caretAt(editor, "ede");
    Ui.press("M1+1");
    Models.accept("Change to 'speed'");
    Ui.eventuallyEquals(GOOD, () -> Models.document(editor).get());
    Ui.eventuallyEquals(List.of(), () -> Models.annotated(editor, ".error"));
  }

  @Test
  void aMistakeIsMarkedAsItIsTypedAndHasAQuickFix() {
    typeAMistakeAndFixIt(Models.open(Models.create("typed.stcsp", GOOD)));
  }

  @Test
  void aQuickFixIsOfferedAnywhereOnItsLine() {
    ITextEditor editor = Models.open(Models.create("line.stcsp", BAD));
    Ui.eventuallyEquals(List.of("spede"), () -> Models.annotated(editor, ".error"));
    Models.hover(editor, BAD.indexOf("pede"), "is not declared");
    Models.caretAt(editor, "0;");
    Ui.press("M1+1");
    Models.accept("Change to 'speed'");
    Ui.eventuallyEquals(GOOD, () -> Models.document(editor).get());
  }

  @Test
  void eachAccessOfACausalityCycleIsMarkedAndItsHoverLeadsToTheOthers() {
    String text =
        """
        class Cycle {
          single_time LMax x = 0;
          single_time LMax y = 0;
          public proc p =
            par
            || when x |= 1 then y <- 1 else y <- 2 end
            || when y |= 2 then nothing else x <- 1 end
            end
          end
        }
        """;
    ITextEditor editor = Models.open(Models.create("cycle.spacetime", text));
    Ui.eventually("the accesses", () -> Models.annotated(editor, ".related").size() >= 3);
    StyledText widget = Models.viewer(editor).getTextWidget();
    int access = text.indexOf("y |=");
    Ui.eventually(
        "room for a number",
        () ->
            widget.getLocationAtOffset(access + 1).x - widget.getLocationAtOffset(access - 1).x
                > 4 * widget.getLocationAtOffset(1).x);
    Models.hover(editor, text.indexOf("y |="), "single_time");
    Ui.screenshot("causality");
    Link third = Ui.get(() -> Ui.popups(Link.class).get(2));
    Ui.run(() -> Ui.send(third, SWT.Selection));
    Ui.eventuallyEquals(text.indexOf("x <- 1"), () -> Models.viewer(editor).getSelectedRange().x);

    Ui.run(() -> Ui.page().showView("dev.aion.ui.schedule"));
    Ui.pageSays("No order exists");
    Ui.run(() -> Ui.inPage("document.querySelectorAll('li a')[1].click()"));
    Ui.eventuallyEquals(text.indexOf("y |="), () -> Models.viewer(editor).getSelectedRange().x);
    Ui.run(() -> Ui.window().getShell().getDisplay().setCursorLocation(0, 0));
    Models.hoverInRuler(editor, 5, "wait for each other");
    Ui.screenshot("cycle");
    assertTrue(
        Ui.get(() -> Ui.popups(Shell.class).stream().allMatch(each -> each.getSize().x < 900)));
    Models.replace(editor, "x <- 1", "nothing");
    Ui.pageSays("Cycle.p, in its first instant");
    Ui.screenshot("schedule");
  }

  @Test
  void soItIsOutsideTheWorkspace() throws IOException {
    Path file = Files.writeString(Ui.RESULTS.resolve("outside.csp"), GOOD);
    typeAMistakeAndFixIt(
        Ui.get(
            () -> (ITextEditor) IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file.toUri()))));
  }

  @Test
  void discardedEditsTakeTheirMarkersWithThem() {
    IFile file = Models.create("discarded.stcsp", GOOD);
    Models.replace(Models.open(file), "speed", "spede");
    expectMarkers(1, file);
    Models.reset();
    expectMarkers(0, file);
  }

  @Test
  void anUnsavedEditRechecksTheFilesThatUseItOpenOrClosed() throws CoreException {
    IFolder folder = Models.PROJECT.getFolder("several");
    folder.create(true, true, null);
    String user = "class %s { public proc p = module Counter c = new Counter(); run c.tick() end }";
    IFile counter =
        Models.write(
            folder.getFile("counter.spacetime"),
            "public class Counter { public proc tick = pause }");
    IFile closed = Models.write(folder.getFile("closed.spacetime"), user.formatted("Closed"));
    ITextEditor open =
        Models.open(Models.write(folder.getFile("open.spacetime"), user.formatted("Open")));
    Models.replace(open, "Open", "Unsaved");
    ITextEditor edited = Models.open(counter);
    Models.replace(edited, "tick", "tock");
    Ui.eventuallyEquals(List.of("tick"), () -> Models.annotated(open, ".error"));
    expectMarkers(1, closed);
    Ui.run(() -> Ui.page().closeEditor(edited, false));
    expectMarkers(0, folder);
    Models.reset();
    folder.delete(true, null);
  }

  @Test
  void theBuilderMarksClosedFilesUntilTheyAreFixedRenamedOrDeleted() throws CoreException {
    IFolder folder = Models.PROJECT.getFolder("closed");
    folder.create(true, true, null);
    IFile file = Models.write(folder.getFile("a.STCSP"), "\uFEFF" + BAD.replace("\n", "\r\n"));
    expectMarkers(1, file);
    IMarker marker = Models.markers(file).get(0);
    assertEquals(
        List.of(2, 21),
        List.of(marker.getAttribute(IMarker.LINE_NUMBER), marker.getAttribute(IMarker.CHAR_START)));
    Models.write(file, GOOD);
    expectMarkers(0, folder);
    Models.write(file, BAD);
    expectMarkers(1, folder);
    file.move(folder.getFile("a.txt").getFullPath(), true, null);
    expectMarkers(0, folder);
    folder.getFile("a.txt").move(folder.getFile("b.csp").getFullPath(), true, null);
    expectMarkers(1, folder.getFile("b.csp"));
    folder.getFile("b.csp").delete(true, null);
    expectMarkers(0, folder);
  }

  @Test
  void everyLanguageOpensInEachEncodingAndIsSavedWholeInUtf8() throws CoreException, IOException {
    for (String example :
        List.of(
            "stream/juggling.stcsp",
            "qchr/nim.qchr",
            "spacetime/queens.spacetime",
            "msvl/coins.msvl",
            "oz/queens.oz")) {
      String text = Files.readString(Models.PROJECT.getFile(example).getLocation().toPath());
      String commented = text.substring(0, text.indexOf(' ')) + " café – “x”\n" + text;
      String extension = example.substring(example.indexOf('.')).toUpperCase(Locale.ROOT);

      mendAMistakeAtTheEnd(extension, commented.replace("\n", "\r"), "windows-1252");
      for (String encoding : List.of("UTF-16", "x-UTF-16LE-BOM", "UTF-16LE")) {
        mendAMistakeAtTheEnd(extension, commented.replace("\n", "\r\n"), encoding);
      }
    }
  }

  private static void mendAMistakeAtTheEnd(String extension, String text, String encoding)
      throws CoreException, IOException {
    // A name of its own: Eclipse can take a file that is made anew for the one that it has cached.
    IFile file = Models.PROJECT.getFile("größe " + encoding + extension);
    file.create(new ByteArrayInputStream((text + ")").getBytes(encoding)), true, null);
    Ui.eventuallyEquals(
        List.of(text.length()),
        () ->
            Models.markers(file).stream()
                .map(marker -> marker.getAttribute(IMarker.CHAR_START, -1))
                .toList());
    ITextEditor editor = Models.open(file);
    assertEquals(text + ")", Ui.get(() -> Models.document(editor).get()));
    Models.replace(editor, ")", "");
    Ui.run(() -> editor.doSave(null));
    expectMarkers(0, file);
    assertEquals(text, Files.readString(file.getLocation().toPath()), encoding);
    Models.reset();
    file.delete(true, null);
  }

  @Test
  void aBinaryFileGetsOnePlainMarker() throws CoreException {
    IFile file = Models.create("binary.oz", "\u007fELF\0\0\0\1(((");
    expectMarkers(1, file);
    assertEquals(
        "This is not a text file, or it was opened in the wrong encoding [aion.usage]",
        Models.markers(file).get(0).getAttribute(IMarker.MESSAGE));
    file.delete(true, null);
  }

  @Test
  void anyProjectCanBeGivenTheBuilder() throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("plain");
    project.create(null);
    project.open(null);
    IFile file = Models.write(project.getFile("m.stcsp"), BAD);
    Ui.run(
        () ->
            ((ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(project)));
    Ui.eventually(
        "the builder",
        () -> {
          Ui.window()
              .getService(IHandlerService.class)
              .executeCommand("dev.aion.ui.addNature", null);
          return project.hasNature("dev.aion.ui.nature");
        });
    expectMarkers(1, file);
    project.delete(true, null);
  }
}
