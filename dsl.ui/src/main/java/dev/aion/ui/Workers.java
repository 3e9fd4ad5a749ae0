package dev.aion.ui;

import dev.aion.solver.Cancellation;
import dev.aion.solver.DeepStack;
import dev.aion.solver.Stop;
import dev.aion.solver.StoppedException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Threads for language work, which needs a deep stack and must stay off the UI thread. */
public final class Workers {
  private Workers() {}

  /** One thread, which exists only while it has had work lately. */
  public static ScheduledThreadPoolExecutor single() {
    ScheduledThreadPoolExecutor worker =
        new ScheduledThreadPoolExecutor(
            1,
            work -> {
              Thread thread = DeepStack.thread(work);
              thread.setContextClassLoader(Workers.class.getClassLoader());
              return thread;
            });
    worker.setKeepAliveTime(30, TimeUnit.SECONDS);
    worker.allowCoreThreadTimeOut(true);
    return worker;
  }

  /** Stops the work once the condition holds. */
  public static Cancellation cancelledWhen(BooleanSupplier condition) {
    return () -> {
      if (condition.getAsBoolean()) {
        throw new StoppedException(Stop.CANCELLED);
      }
    };
  }
}
