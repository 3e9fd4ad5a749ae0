package dev.aion.ui.launch;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.RuntimeProcess;
import org.eclipse.swt.widgets.Display;

/**
 * A run among Eclipse's processes. Eclipse's own Terminate would signal the run's descendants, stop
 * reading its output, and hold the workbench up so that there could be no second click.
 */
final class RunProcess extends RuntimeProcess {
  private static final long PATIENCE_SECONDS = 5;

  private final Run run;

  RunProcess(ILaunch launch, Run run, String name, Map<String, String> attributes) {
    super(launch, run, name, attributes);
    this.run = run;
  }

  @Override
  public void terminate() {
    run.destroy();
    try {
      if (Display.getCurrent() == null) {
        run.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
