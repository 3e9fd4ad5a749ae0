package dev.aion.ui.editor;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.aion.dsl.UsageException;
import dev.aion.solver.report.OutputFile;
import dev.aion.ui.Plugin;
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
import org.eclipse.ui.part.ViewPart;

/** A view of one of our pages, which does what the page asks: go to a line, or save a file. */
public abstract class PageView extends ViewPart {
  private Composite parent;

  /** Null if Eclipse has no embedded browser. */
  protected Browser browser;

  /** The file from which the page's file names count, if it has any. */
  protected File model;

  @Override
  public void createPartControl(Composite composite) {
    parent = composite;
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
          .setText(
              "This Eclipse has no embedded browser, so reports and the manual open in the system's.");
    }
  }

  /** Shows a page here or, if Eclipse has no embedded browser, in the system's. */
  protected final void open(String uri) {
    if (browser != null) {
      browser.setUrl(uri);
    } else if (!Program.launch(uri)) {
      setContentDescription("No browser could be started. The page is " + uri);
    }
  }

  private void serve(JsonObject request) {
    if (model == null) {
      return;
    }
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
