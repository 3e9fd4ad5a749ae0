package dev.aion.ui.launch;

import dev.aion.ui.Plugin;
import dev.aion.ui.editor.PageView;
import java.io.File;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Shows the latest run's report page. */
public final class ReportView extends PageView {
  public static final String ID = Plugin.ID + ".report";

  static void show(File model, Path page) {
    try {
      ReportView view = (ReportView) Plugin.page().showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
      view.model = model;
      view.setContentDescription(model.getName());
      if (view.browser != null) {
        // A large page takes a while, and the last one must not pass for it.
        view.browser.execute("document.body.textContent = 'Loading...';");
      }
      view.open(page.toUri().toString());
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
    super.createPartControl(composite);
    setContentDescription("Run a model to see its report.");
  }
}
