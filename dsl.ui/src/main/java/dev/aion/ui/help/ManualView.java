package dev.aion.ui.help;

import dev.aion.dsl.ide.RefusedException;
import dev.aion.dsl.ide.pages.Manual;
import dev.aion.ui.Plugin;
import dev.aion.ui.editor.PageView;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Shows the manual. */
public final class ManualView extends PageView {
  public static final String ID = Plugin.ID + ".manual";

  private boolean directed;

  /** Brings the view up at a page. Making the pages takes a moment, so that is done in a job. */
  public static void show(String address) {
    show(() -> Manual.get().uri(address));
  }

  static void search(String words) {
    show(() -> Manual.get().search(words));
  }

  private static void show(Supplier<String> page) {
    try {
      ManualView view = (ManualView) Plugin.page().showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
      view.directed = true;
      view.load(page, true);
    } catch (PartInitException failure) {
      Plugin.show(failure);
    }
  }

  private void load(Supplier<String> page, boolean asked) {
    ICoreRunnable make =
        monitor -> {
          try {
            String uri = page.get();
            Plugin.later(
                () -> {
                  if ((asked || !directed) && (browser == null ? asked : !browser.isDisposed())) {
                    open(uri);
                  }
                });
          } catch (RefusedException unwritable) {
            throw Plugin.failure(unwritable.getMessage(), null);
          }
        };
    Job.createSystem("Opening the manual", make).schedule();
  }

  @Override
  public void createPartControl(Composite composite) {
    super.createPartControl(composite);
    load(() -> Manual.get().uri(Manual.WELCOME), false);
  }
}
