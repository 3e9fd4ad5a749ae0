package dev.aion.solver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs an engine under its limits, and always comes back with an outcome. */
public final class Supervisor {
  private static final long TICK_MILLIS = 20;

  /** How long a run that was asked to stop may take before it is left behind. */
  private static final long GRACE_MILLIS = 400;

  /**
   * Work that is left behind in a full heap would take the memory that reporting needs. So it gets
   * up to this many more periods of grace, in which it usually runs out of memory and lets go.
   */
  private static final int MOST_GRACES = 50;

  private Supervisor() {}

  /**
   * Does the work on a thread of its own. Interrupting the caller cancels the run.
   *
   * @param file the model, to which a fault in Aion itself is attributed
   */
  public static Outcome run(
      String language,
      String file,
      Optional<Duration> timeout,
      Control control,
      Callable<Answer> work) {
    try {
      return control.finished(language, await(timeout, control, work));
    } catch (StoppedException stopped) {
      return control.stopped(language);
    } catch (ExecutionException failed) {
      control.report(List.of(internalError(file, failed.getCause())));
      return control.finished(language, Answer.empty(Status.ERROR));
    }
  }

  /**
   * Does any work under the same limits, and returns its value.
   *
   * @throws StoppedException if time or memory ran out, or the control was told to stop
   * @throws ExecutionException with whatever else the work threw
   */
  public static <T> T await(Optional<Duration> timeout, Control control, Callable<T> work)
      throws ExecutionException {
    FutureTask<T> task = new FutureTask<>(work);
    long start = System.nanoTime();
    // Initialised now: a class that fails to initialise for lack of memory stays unusable.
    Stop.values();
    Thread worker = DeepStack.thread(task);
    worker.start();
    boolean starved = false;
    for (int graces = 0; ; ) {
      // In a full heap any step can fail, even the first use of a class, so all are retried.
      try {
        if (starved) {
          control.stop(Stop.MEMORY);
        }
        watch(timeout, start, control);
        Optional<Stop> stop = control.stopReason();
        try {
          return task.get(stop.isPresent() ? GRACE_MILLIS : TICK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          if (stop.isPresent()) {
            worker.interrupt();
            if (++graces >= MOST_GRACES || stop.get() != Stop.MEMORY && !Heap.isFull()) {
              break;
            }
          }
        } catch (ExecutionException ended) {
          if (!isStop(ended.getCause(), control)) {
            throw ended;
          }
          break;
        }
      } catch (OutOfMemoryError full) {
        starved = true;
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        control.stop(Stop.CANCELLED);
        break;
      }
    }
    throw new StoppedException(control.stopReason().orElseThrow());
  }

  private static void watch(Optional<Duration> timeout, long start, Control control) {
    if (control.stopReason().isPresent()) {
      return;
    }
    if (timeout.isPresent() && timeout.get().minusNanos(System.nanoTime() - start).isNegative()) {
      control.stop(Stop.TIME);
    } else if (Heap.isFull()) {
      control.stop(Stop.MEMORY);
    }
  }

  private static boolean isStop(Throwable failure, Control control) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        control.stop(Stop.MEMORY);
      } else if (cause instanceof StoppedException stopped) {
        control.stop(stopped.reason());
      }
    }
    return control.stopReason().isPresent();
  }

  /** Words a fault in Aion itself as one line. Lack of memory is no fault, and is named as such. */
  public static Diagnostic internalError(String file, Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return Stop.MEMORY.diagnostic(file);
      }
    }
    StackTraceElement[] trace = failure.getStackTrace();
    String place =
        trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
    String what = failure.toString().lines().findFirst().orElseThrow();
    return Diagnostic.error(
        file, "aion.internal", "This is a fault in Aion, not in the model: " + what + place);
  }
}
