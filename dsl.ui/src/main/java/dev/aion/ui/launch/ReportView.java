package dev.aion.ui.launch;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.aion.dsl.UsageException;
import dev.aion.solver.report.OutputFile;
import dev.aion.ui.Plugin;
import dev.aion.ui.editor.Places;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.browser.BrowserFunction;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;

/**
 * Shows the latest run's report page, and does what the page asks: go to a line, or save a file.
 */
public final class ReportView extends ViewPart {
  public static final String ID = Plugin.ID + ".report";

  private Composite parent;
  private Browser browser;
  private File model;

  /** Shows the page here or, if Eclipse has no embedded browser, in the system's. */
  static void show(File model, Path page) {
    try {
      ReportView view = (ReportView) Plugin.page().showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
      view.model = model;
      view.setContentDescription(model.getName());
      if (view.browser != null) {
        view.browser.setUrl(page.toUri().toString());
      } else if (!Program.launch(page.toString())) {
        view.setContentDescription("No browser could be started. The report is " + page);
      }
    } catch (PartInitException failure) {
      Plugin.show(failure);
    }
  }

  /**
   * Takes an earlier run's page away, so that it is not taken for that of the run that has none.
   */
  static void clear(File model) {
    if (Plugin.page().findView(ID) instanceof ReportView view && view.browser != null) {
      view.browser.setText("");
      view.setContentDescription("The last run of " + model.getName() + " has no report.");
    }
  }

  @Override
  public void createPartControl(Composite composite) {
    parent = composite;
    setContentDescription("Run a model to see its report.");
    try {
      // On Windows, the default is Internet Explorer, which cannot run the page.
      browser =
          new Browser(parent, Platform.OS_WIN32.equals(Platform.getOS()) ? SWT.EDGE : SWT.NONE);
      new BrowserFunction(browser, "aionHost") {
        @Override
        public Object function(Object[] arguments) {
          Plugin.later(
              () -> serve(JsonParser.parseString((String) arguments[0]).getAsJsonObject()));
          return null;
        }
      };
    } catch (SWTError unavailable) {
      Stream.of(parent.getChildren()).forEach(Control::dispose);
      new Label(parent, SWT.WRAP)
          .setText("This Eclipse has no embedded browser, so reports open in the system's.");
    }
  }

  private void serve(JsonObject request) {
    if (request.get("reveal") instanceof JsonObject place) {
      File file = model.toPath().resolveSibling(place.get("file").getAsString()).toFile();
      Places.reveal(file, place.get("line").getAsInt(), place.get("column").getAsInt());
    } else if (request.get("save") instanceof JsonObject file) {
      FileDialog dialog = new FileDialog(parent.getShell(), SWT.SAVE);
      dialog.setFilterPath(model.getParent());
      dialog.setFileName(file.get("name").getAsString());
      dialog.setOverwrite(true);
      Optional.ofNullable(dialog.open())
          .ifPresent(target -> save(target, file.get("text").getAsString()));
    }
  }

  private static void save(String target, String text) {
    try {
      OutputFile.write(Path.of(target), out -> out.write(text));
    } catch (IOException failure) {
      Plugin.show(
          Plugin.failure(UsageException.cannot("write", target, failure).getMessage(), null));
    }
  }

  @Override
  public void setFocus() {
    parent.setFocus();
  }
}
