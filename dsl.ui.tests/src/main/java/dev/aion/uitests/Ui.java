package dev.aion.uitests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;

/**
 * Works the workbench from the test's thread, as a user would, and waits for what should follow.
 */
final class Ui {
  static final Path RESULTS = Path.of(System.getProperty("aion.results"));

  private static final long PATIENCE_SECONDS = Long.getLong("aion.patience", 60);
  private static final Display DISPLAY = PlatformUI.getWorkbench().getDisplay();

  /** Work that may throw anything. */
  interface Action {
    void run() throws Exception;
  }

  private Ui() {}

  static void prepare() {
    run(() -> window().getShell().setBounds(0, 0, 1400, 880));
    eventually("the examples", () -> page().getActiveEditor());
  }

  static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  static IWorkbenchPage page() {
    return window().getActivePage();
  }

  private static <T> FutureTask<T> submit(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    DISPLAY.asyncExec(task);
    return task;
  }

  /** Does the work on the UI thread. */
  static <T> T get(Callable<T> work) {
    try {
      return submit(work).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException | InterruptedException | TimeoutException failure) {
      throw new AssertionError(
          String.valueOf(failure.getCause()),
          Objects.requireNonNullElse(failure.getCause(), failure));
    }
  }

  static void run(Action action) {
    get(Executors.callable(unchecked(action)));
  }

  /** Does not wait, so the action may open a dialog. A failure goes to the error log. */
  static void start(Action action) {
    DISPLAY.asyncExec(unchecked(action));
  }

  static Runnable unchecked(Action action) {
    return () -> {
      try {
        action.run();
      } catch (Exception failure) {
        throw new IllegalStateException(failure);
      }
    };
  }

  /** Asks on the UI thread until the answer is neither null nor false. */
  static <T> T eventually(String what, Callable<T> question) {
    T answer = poll(question, each -> each != null && !each.equals(false));
    assertTrue(answer != null && !answer.equals(false), "Waited in vain for " + what);
    return answer;
  }

  static <T> void eventuallyEquals(T expected, Callable<T> question) {
    assertEquals(expected, poll(question, each -> Objects.equals(expected, each)));
  }

  private static <T> T poll(Callable<T> question, Predicate<T> satisfies) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    T answer = get(question);
    while (!satisfies.test(answer) && System.nanoTime() < deadline) {
      unchecked(() -> Thread.sleep(25)).run();
      answer = get(question);
    }
    if (!satisfies.test(answer)) {
      screenshot("failure-" + System.currentTimeMillis());
    }
    return answer;
  }

  /** Presses keys such as {@code M1+M2+F} in the active part, through their binding. */
  static void press(String keys) {
    String command =
        eventually(
                "a binding of " + keys,
                () -> {
                  window().getShell().forceActive();
                  page().getActivePart().setFocus();
                  return window()
                      .getService(IBindingService.class)
                      .getPerfectMatch(KeySequence.getInstance(keys));
                })
            .getParameterizedCommand()
            .getId();
    start(() -> window().getService(IHandlerService.class).executeCommand(command, null));
    run(() -> {});
  }

  /** What a script gives in the page that is on view; null if there is none yet. */
  static Object inPage(String script) {
    return all(window().getShell(), Browser.class).stream()
        .findFirst()
        .map(
            browser ->
                browser.evaluate("try { return " + script + "; } catch (early) { return null; }"))
        .orElse(null);
  }

  static void pageSays(String text) {
    eventually(
        "a page with " + text,
        () -> String.valueOf(inPage("document.body.innerText")).contains(text));
  }

  static Shell dialog(String title) {
    return eventually(
        "the dialog " + title,
        () ->
            Stream.of(DISPLAY.getShells())
                .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                .findFirst()
                .orElse(null));
  }

  /** The controls of a type in all windows but the main one, such as a pop-up. */
  static <T> List<T> popups(Class<T> type) {
    return Stream.of(DISPLAY.getShells())
        .filter(shell -> shell.isVisible() && shell != window().getShell())
        .flatMap(shell -> all(shell, type).stream())
        .toList();
  }

  static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root) && root.isVisible()) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite composite) {
      Stream.of(composite.getChildren()).forEach(child -> found.addAll(all(child, type)));
    }
    return found;
  }

  /** The control that follows a label. */
  static <T> T field(Shell shell, String label, Class<T> type) {
    return eventually(
        "the field " + label,
        () -> {
          List<Control> controls = all(shell, Control.class);
          return controls.stream()
              .dropWhile(each -> !label.equals(caption(each)))
              .skip(1)
              .filter(type::isInstance)
              .map(type::cast)
              .findFirst()
              .orElse(null);
        });
  }

  private static String caption(Control control) {
    String text =
        control instanceof Label label
            ? label.getText()
            : control instanceof Group group ? group.getText() : "";
    return text.replace("&", "");
  }

  static void fill(Shell shell, String label, String text) {
    Text field = field(shell, label, Text.class);
    run(() -> field.setText(text));
  }

  /** Whether some label or text field of the shell has the text in it. */
  static boolean says(Shell shell, String text) {
    return all(shell, Control.class).stream()
        .anyMatch(
            each -> (each instanceof Text field ? field.getText() : caption(each)).contains(text));
  }

  static Button button(Shell shell, String label) {
    return all(shell, Button.class).stream()
        .filter(each -> each.getText().replace("&", "").equals(label))
        .findFirst()
        .orElseThrow();
  }

  static void click(Shell shell, String label) {
    eventually(label + " to be enabled", () -> button(shell, label).isEnabled());
    start(() -> send(button(shell, label), SWT.Selection));
    run(() -> {});
  }

  static void send(Widget widget, int type) {
    widget.notifyListeners(type, new Event());
  }

  static List<String> rows(Table table, int column) {
    return Stream.of(table.getItems()).map(item -> item.getText(column)).toList();
  }

  /** Saves the screen among the results, for a person to look at. */
  static void screenshot(String name) {
    unchecked(() -> Thread.sleep(400)).run();
    run(
        () -> {
          Image image = new Image(DISPLAY, DISPLAY.getBounds());
          GC screen = new GC(DISPLAY);
          screen.copyArea(image, 0, 0);
          ImageLoader loader = new ImageLoader();
          loader.data = new ImageData[] {image.getImageData()};
          loader.save(RESULTS.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
          screen.dispose();
          image.dispose();
        });
  }
}
