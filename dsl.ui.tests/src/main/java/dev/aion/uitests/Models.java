package dev.aion.uitests;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** Files in the project of examples, and their editors. */
final class Models {
  static final IProject PROJECT =
      ResourcesPlugin.getWorkspace().getRoot().getProject("aion-examples");

  private Models() {}

  static IFile create(String name, String text) {
    return write(PROJECT.getFile(name), text);
  }

  static IFile write(IFile file, String text) {
    InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    try {
      if (file.exists()) {
        file.setContents(bytes, true, false, null);
      } else {
        file.create(bytes, true, null);
      }
      return file;
    } catch (CoreException failure) {
      throw new AssertionError(failure);
    }
  }

  static ITextEditor open(IFile file) {
    return Ui.get(() -> (ITextEditor) IDE.openEditor(Ui.page(), file));
  }

  static ISourceViewer viewer(ITextEditor editor) {
    return (ISourceViewer) editor.getAdapter(ITextViewer.class);
  }

  static IDocument document(ITextEditor editor) {
    return viewer(editor).getDocument();
  }

  /** Puts the caret before the last occurrence of the text. */
  static void caretAt(ITextEditor editor, String text) {
    Ui.run(() -> editor.selectAndReveal(document(editor).get().lastIndexOf(text), 0));
  }

  static void replace(ITextEditor editor, String old, String text) {
    Ui.run(
        () ->
            document(editor).replace(document(editor).get().lastIndexOf(old), old.length(), text));
  }

  /** The colour of the last occurrence of the text; null if it has none. */
  static RGB colour(ITextEditor editor, String text) {
    StyleRange style =
        viewer(editor)
            .getTextWidget()
            .getStyleRangeAtOffset(document(editor).get().lastIndexOf(text));
    return style == null || style.foreground == null ? null : style.foreground.getRGB();
  }

  static List<IMarker> markers(IResource resource) throws CoreException {
    return List.of(resource.findMarkers("dev.aion.ui.problem", false, IResource.DEPTH_INFINITE));
  }

  /** The text under each annotation of a type, in order. */
  static List<String> annotated(ITextEditor editor, String type) {
    IAnnotationModel model = viewer(editor).getAnnotationModel();
    List<Position> positions = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            each -> {
              if (each.getType().endsWith(type) && !each.isMarkedDeleted()) {
                positions.add(model.getPosition(each));
              }
            });
    return positions.stream()
        .sorted(Comparator.comparing(Position::getOffset))
        .map(at -> document(editor).get().substring(at.offset, at.offset + at.length))
        .toList();
  }

  /** Takes the proposal with this label from the pop-up that is opening. */
  static void accept(String label) {
    Table table =
        Ui.eventually(
            "the proposal " + label,
            () ->
                Ui.popups(Table.class).stream()
                    .filter(each -> Ui.rows(each, 0).contains(label))
                    .findFirst()
                    .orElse(null));
    Ui.screenshot("proposals");
    Ui.run(
        () -> {
          table.setSelection(Ui.rows(table, 0).indexOf(label));
          Ui.send(table, SWT.DefaultSelection);
        });
  }

  /** Rests the pointer on the text until a hover has the expected words in it. */
  static void hover(ITextEditor editor, int offset, String expected) {
    StyledText widget = viewer(editor).getTextWidget();
    hover(widget, Ui.get(() -> widget.toDisplay(widget.getLocationAtOffset(offset))), expected);
  }

  /** The same beside a line, counted from 0. */
  static void hoverInRuler(ITextEditor editor, int line, String expected) {
    StyledText widget = viewer(editor).getTextWidget();
    hover(
        widget,
        Ui.get(
            () ->
                new Point(
                    widget.getParent().toDisplay(2, 0).x,
                    widget.toDisplay(0, widget.getLinePixel(line)).y)),
        expected);
  }

  private static void hover(StyledText widget, Point word, String expected) {
    Ui.run(() -> Ui.window().getShell().forceActive());
    // A hover needs the pointer to arrive and then rest, so it moves now and then.
    long start = System.currentTimeMillis();
    Ui.eventually(
        "the hover",
        () -> {
          Point rest =
              new Point(
                  word.x + (int) ((System.currentTimeMillis() - start) / 2000 % 2) * 8, word.y + 8);
          if (!rest.equals(widget.getDisplay().getCursorLocation())) {
            widget.getDisplay().setCursorLocation(rest);
          }
          return Ui.popups(StyledText.class).stream()
              .anyMatch(text -> text.getText().contains(expected));
        });
  }

  /** Types as a keyboard does, with a pause after each key in which proposals could open. */
  static void type(ITextEditor editor, String keys, int pauseMillis) {
    for (char key : keys.toCharArray()) {
      Event event = new Event();
      event.character = key == '\n' ? SWT.CR : key;
      event.keyCode = Character.toLowerCase(event.character);
      Ui.run(() -> viewer(editor).getTextWidget().notifyListeners(SWT.KeyDown, event));
      Ui.unchecked(() -> Thread.sleep(pauseMillis)).run();
    }
  }

  /** Leaves the workbench as a test expects to find it. */
  static void reset() {
    Ui.run(
        () -> {
          Ui.popups(Shell.class).stream()
              .filter(shell -> !shell.isDisposed())
              .forEach(Shell::close);
          Ui.window().getShell().getDisplay().setCursorLocation(0, 0);
          Ui.page().closeAllEditors(false);
          Ui.page().showView("dev.aion.ui.forms", null, IWorkbenchPage.VIEW_VISIBLE);
          Stream.of("report", "manual")
              .forEach(view -> Ui.page().hideView(Ui.page().findView("dev.aion.ui." + view)));
        });
  }
}
