package dev.aion.ui.launch;

import dev.aion.ui.Buffers;
import dev.aion.ui.Plugin;
import dev.aion.ui.Workers;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.swt.SWT;

/**
 * Keeps one child JVM ready for the model that was last in front, for as long as any is open. It is
 * a reconciler only because that is how the Generic Editor tells of its viewers.
 */
public final class Standby implements IReconciler {
  private static final ScheduledThreadPoolExecutor WORKER = Workers.single();

  private static int editors;
  private static int runs;
  private static File wanted;
  private static ChildJvm ready;

  @Override
  public void install(ITextViewer viewer) {
    synchronized (Standby.class) {
      editors++;
    }
    Runnable expect = () -> Buffers.file(viewer.getDocument()).ifPresent(Standby::expect);
    viewer.getTextWidget().addListener(SWT.FocusIn, event -> expect.run());
    Plugin.later(expect);
  }

  @Override
  public void uninstall() {
    synchronized (Standby.class) {
      editors--;
    }
    WORKER.execute(Standby::adjust);
  }

  @Override
  public IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  private static synchronized void expect(Path model) {
    wanted = model.toFile();
    WORKER.execute(Standby::adjust);
  }

  /** The ready child if it fits, or else a new one. The next is started once this one has ended. */
  static synchronized ChildJvm take(ChildJvm.Setting setting) throws CoreException {
    ChildJvm child = isReady(setting) ? ready : new ChildJvm(setting);
    if (child == ready) {
      ready = null;
    }
    runs++;
    child.process.onExit().thenRunAsync(Standby::ended, WORKER);
    return child;
  }

  private static synchronized void ended() {
    runs--;
    adjust();
  }

  private static boolean isReady(ChildJvm.Setting setting) {
    return ready != null && ready.setting.equals(setting) && ready.process.isAlive();
  }

  private static synchronized void adjust() {
    Optional<ChildJvm.Setting> setting =
        Optional.ofNullable(wanted)
            .filter(model -> editors > 0 && model.isFile())
            .map(model -> new ChildJvm.Setting(model.getParentFile(), Optional.empty()));
    if (ready != null && setting.filter(Standby::isReady).isEmpty()) {
      ready.end();
      ready = null;
    }
    try {
      if (ready == null && setting.isPresent() && runs == 0) {
        ready = new ChildJvm(setting.get());
      }
    } catch (CoreException unstartable) {
      // The next run tries again, and tells the user.
    }
    if (ready != null) {
      ready.send("expect", wanted.getName());
    }
  }
}
