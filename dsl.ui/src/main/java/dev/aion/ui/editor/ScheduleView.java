package dev.aion.ui.editor;

import dev.aion.dsl.ide.pages.SchedulePage;
import dev.aion.ui.Buffers;
import dev.aion.ui.Plugin;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Composite;

/** Shows the order of the accesses of the model in front, or their cycle, as it is typed. */
public final class ScheduleView extends PageView {
  public static final String ID = Plugin.ID + ".schedule";

  private final FrontModel front = new FrontModel(this, this::refresh);
  private Session session;
  private String shown = "";

  @Override
  public void createPartControl(Composite composite) {
    super.createPartControl(composite);
    setContentDescription("Open a model to see the order of its accesses.");
    front.start();
  }

  private void refresh() {
    if (session != front.session().orElse(null)) {
      session = front.session().orElse(null);
      model =
          front
              .session()
              .flatMap(each -> Buffers.file(each.viewer().getDocument()))
              .map(Path::toFile)
              .orElse(null);
      show("");
    }
    front.ask(
        SchedulePage::of,
        page -> {
          setContentDescription(
              page.isPresent() ? "" : "The model has errors, so this is not up to date.");
          page.ifPresent(this::show);
        });
  }

  private void show(String page) {
    if (browser != null && !browser.isDisposed() && !page.equals(shown)) {
      shown = page;
      browser.setText(page);
    }
  }

  @Override
  public void dispose() {
    front.stop();
    super.dispose();
  }
}
