package dev.aion.uitests;

import static dev.aion.uitests.Models.document;
import static dev.aion.uitests.Models.viewer;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.PageBookView;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EditingTest {
  private static final String TEXT =
      """
      // How fast it goes.
      var speed : [0..3];
      forall (i in 1..2) {
        speed != i;
      }
      next speed >= speed;
      """;

  private ITextEditor editor;

  @BeforeEach
  void open() {
    editor = Models.open(Models.create("édité.stcsp", TEXT));
    Ui.eventually("colours", () -> colour("var"));
  }

  @AfterEach
  void reset() {
    Models.reset();
  }

  private RGB colour(String text) {
    return Models.colour(editor, text);
  }

  private void expectText(String text) {
    Ui.eventuallyEquals(text, () -> document(editor).get());
  }

  @Test
  void coloursFollowTheMeaningAndTheText() {
    List<String> samples = List.of("// How", "next", "3", "speed", "i;");
    assertEquals(
        5,
        Ui.get(
            () -> samples.stream().map(this::colour).filter(Objects::nonNull).distinct().count()));
    RGB keyword = Ui.get(() -> colour("var"));
    Models.replace(editor, "next speed", "first unknown");
    Ui.eventuallyEquals(keyword, () -> colour("first"));
    assertNull(Ui.get(() -> colour("unknown")));
  }

  @Test
  void completionOffersNamesAndTemplates() {
    Ui.run(() -> document(editor).set(TEXT + "s"));
    Ui.run(() -> editor.selectAndReveal(document(editor).getLength(), 0));
    Ui.press("M1+SPACE");
    Models.accept("speed : variable over [0..3]");
    expectText(TEXT + "speed");
    Ui.run(() -> document(editor).set(TEXT + "par"));
    Ui.run(() -> editor.selectAndReveal(document(editor).getLength(), 0));
    Ui.press("M1+SPACE");
    Models.accept("param - a parameter");
    expectText(TEXT + "param n = 3;");
    assertEquals("n", Ui.get(() -> viewer(editor).getTextWidget().getSelectionText()));
    assertTrue(Ui.get(() -> LinkedModeModel.hasInstalledModel(document(editor))));
  }

  @Test
  void enterAfterAWholeWordBreaksTheLine() {
    ITextEditor oz = Models.open(Models.create("typed.oz", ""));
    Models.type(oz, "local X in\nX = 1\nend\n", 250);
    assertEquals("local X in\n  X = 1\nend\n", Ui.get(() -> document(oz).get()));
  }

  @Test
  void theQuickOutlineGoesToAName() {
    Models.caretAt(editor, "next");
    Ui.press("M1+O");
    Shell dialog = Ui.dialog("Quick Outline");
    Ui.run(() -> Ui.all(dialog, Text.class).get(0).setText("forall"));
    Ui.eventuallyEquals(
        List.of("forall (i in 1..2)"), () -> Ui.rows(Ui.all(dialog, Table.class).get(0), 0));
    Ui.click(dialog, "OK");
    Ui.eventuallyEquals(
        2, () -> document(editor).getLineOfOffset(viewer(editor).getSelectedRange().x));
  }

  private static List<String> highlighted() {
    return Ui.all(Ui.window().getShell(), StyledText.class).stream()
        .filter(pane -> !pane.getEditable())
        .flatMap(
            pane ->
                IntStream.range(0, pane.getLineCount())
                    .filter(
                        line ->
                            pane.getOffsetAtLine(line) < pane.getCharCount()
                                && Optional.ofNullable(
                                        pane.getStyleRangeAtOffset(pane.getOffsetAtLine(line)))
                                    .map(style -> style.background)
                                    .isPresent())
                    .mapToObj(pane::getLine))
        .toList();
  }

  private static boolean formsShow(String text) {
    return Ui.all(Ui.window().getShell(), StyledText.class).stream()
        .anyMatch(
            pane ->
                !pane.getEditable()
                    && pane.getText().contains(text)
                    && pane.getStyleRanges().length > 0);
  }

  @Test
  void theFormsViewFollowsTheModelInFront() {
    Ui.run(() -> Ui.page().showView("dev.aion.ui.forms"));
    Ui.eventually("the normal form", () -> formsShow("speed != 2"));
    Models.replace(editor, "1..2", "1..3");
    Ui.eventually("the new normal form", () -> formsShow("speed != 3"));
    Ui.run(() -> Ui.page().activate(editor));
    Models.caretAt(editor, "next");
    Ui.eventuallyEquals(List.of("_1 == next speed;", "_1 >= speed;"), EditingTest::highlighted);
    Ui.screenshot("forms");
    Models.open(Models.PROJECT.getFile("msvl/projection.msvl"));
    Ui.eventually("another model's form", () -> formsShow("level"));
    assertTrue(
        Ui.get(
            () ->
                Ui.all(Ui.window().getShell(), Combo.class).stream()
                    .anyMatch(each -> each.getText().equals("Semi-normal form"))));
  }

  @Test
  void hoverExplainsAName() {
    Models.hover(editor, TEXT.lastIndexOf("speed") + 2, "How fast it goes.");
    Ui.screenshot("hover");
  }

  @Test
  void f3GoesToTheDeclarationAndOccurrencesAreMarked() {
    Models.caretAt(editor, "peed");
    Ui.eventuallyEquals(
        Collections.nCopies(4, "speed"), () -> Models.annotated(editor, "genericeditor.text"));
    Ui.press("F3");
    Ui.eventuallyEquals(
        new Point(TEXT.indexOf("speed"), 5), () -> viewer(editor).getSelectedRange());
  }

  @Test
  void referencesAreListedInTheSearchView() {
    Models.caretAt(editor, "peed");
    Ui.press("M1+M2+G");
    Table lines =
        Ui.eventually(
            "results",
            () ->
                NewSearchUI.getSearchResultView() == null
                    ? null
                    : Ui.all(
                            NewSearchUI.getSearchResultView().getActivePage().getControl(),
                            Table.class)
                        .stream()
                        .findFirst()
                        .orElse(null));
    Ui.eventuallyEquals(
        List.of("édité.stcsp:4: speed != i;", "édité.stcsp:6: next speed >= speed;"),
        () -> Ui.rows(lines, 0));
    Ui.screenshot("references");
    Ui.run(
        () ->
            ((AbstractTextSearchViewPage) NewSearchUI.getSearchResultView().getActivePage())
                .gotoNextMatch());
    Ui.eventuallyEquals(
        new Point(TEXT.indexOf("speed >="), 5), () -> viewer(editor).getSelectedRange());
    Ui.run(() -> Ui.page().hideView(NewSearchUI.getSearchResultView()));
  }

  private void rename(String name) {
    Models.caretAt(editor, "peed");
    Ui.press("M2+M3+R");
    Ui.eventually("the linked mode", () -> LinkedModeModel.hasInstalledModel(document(editor)));
    Models.type(editor, name, 0);
    expectText(TEXT.replace("speed", name));
    Ui.screenshot("rename");
    Models.type(editor, "\n", 0);
  }

  @Test
  void renamingIsOneUndoAndRefusesAClash() {
    rename("pace");
    Ui.eventually(
        "the renaming",
        () ->
            DocumentUndoManagerRegistry.getDocumentUndoManager(document(editor)).undoable()
                && !DocumentUndoManagerRegistry.getDocumentUndoManager(document(editor)).redoable()
                && viewer(editor).getSelectedRange().x < TEXT.lastIndexOf("speed"));
    expectText(TEXT.replace("speed", "pace"));
    Ui.press("M1+Z");
    expectText(TEXT);
    rename("i");
    Shell refusal = Ui.dialog("Aion");
    assertTrue(Ui.get(() -> Ui.says(refusal, "would clash")));
    Ui.click(refusal, "OK");
    expectText(TEXT);
  }

  @Test
  void movingAwayGivesARenamingUp() {
    Models.caretAt(editor, "peed");
    Ui.press("M2+M3+R");
    Ui.eventually("the linked mode", () -> LinkedModeModel.hasInstalledModel(document(editor)));
    Models.type(editor, "i", 0);
    Ui.run(() -> viewer(editor).getTextWidget().setCaretOffset(3));
    expectText(TEXT);
    assertEquals(3, Ui.get(() -> viewer(editor).getSelectedRange().x));
  }

  @Test
  void theOutlineFollowsTheTextAndSelectsInIt() {
    Tree tree =
        Ui.eventually(
            "an outline",
            () ->
                Ui.all(
                        ((PageBookView) Ui.page().showView(IPageLayout.ID_OUTLINE))
                            .getCurrentPage()
                            .getControl(),
                        Tree.class)
                    .stream()
                    .findFirst()
                    .orElse(null));
    Models.replace(editor, "next speed >= speed", "param n = 2");
    Ui.eventuallyEquals(
        List.of(
            "speed : variable over [0..3]", "forall (i in 1..2)", "n : parameter, by default 2"),
        () -> Stream.of(tree.getItems()).map(TreeItem::getText).toList());
    Ui.run(
        () -> {
          tree.setSelection(tree.getItem(2));
          Ui.send(tree, SWT.Selection);
        });
    Ui.eventuallyEquals("n", () -> viewer(editor).getTextWidget().getSelectionText());
  }

  @Test
  void aBlockFolds() {
    ProjectionViewer viewer = (ProjectionViewer) viewer(editor);
    Ui.eventually(
        "a fold", () -> viewer.getProjectionAnnotationModel().getAnnotationIterator().hasNext());
    Ui.run(() -> viewer.doOperation(ProjectionViewer.COLLAPSE_ALL));
    Ui.eventuallyEquals(
        TEXT.replace("  speed != i;\n}\n", ""), () -> viewer.getTextWidget().getText());
  }

  @Test
  void formatAndToggleCommentHaveTheirKeys() {
    Models.replace(editor, "next speed >= speed", "  next   speed>=speed");
    Ui.press("M1+M2+F");
    expectText(TEXT);
    Models.caretAt(editor, "next");
    Ui.press("M1+/");
    expectText(TEXT.replace("next", "// next"));
    Ui.press("M1+/");
    expectText(TEXT);
  }

  @Test
  void aBracketFindsItsMatch() {
    Models.caretAt(editor, "i in");
    Ui.press("M1+M2+P");
    Ui.eventually(
        "the closing bracket",
        () -> Math.abs(viewer(editor).getSelectedRange().x - TEXT.indexOf(')')) <= 1);
  }

  @Test
  void theUiThreadNeverRunsALanguage() {
    String big = TEXT + "speed + 1 >= next speed;\n".repeat(4000);
    Thread ui = Ui.get(Thread::currentThread);
    Set<String> seen = ConcurrentHashMap.newKeySet();
    var sampler = Executors.newSingleThreadScheduledExecutor();
    sampler.scheduleAtFixedRate(
        () -> Stream.of(ui.getStackTrace()).forEach(frame -> seen.add(frame.getClassName())),
        0,
        2,
        TimeUnit.MILLISECONDS);
    try {
      Ui.run(() -> document(editor).set(big + "nope == 1;"));
      Ui.eventuallyEquals(List.of("nope"), () -> Models.annotated(editor, ".error"));
    } finally {
      sampler.shutdownNow();
    }
    assertTrue(seen.stream().anyMatch(name -> name.startsWith("org.eclipse.swt")));
    assertEquals(
        List.of(),
        seen.stream().filter(name -> name.matches("org\\.(eclipse\\.xtext|antlr)\\..*")).toList());
  }
}
