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
    FutureTask<Answer> task = new FutureTask<>(work);
    long start = System.nanoTime();
    DeepStack.thread(task).start();
    while (true) {
      if (timeout.isPresent() && timeout.get().minusNanos(System.nanoTime() - start).isNegative()) {
        control.stop(Stop.TIME);
      }
      boolean stopping = control.stopReason().isPresent();
      try {
        long patience = stopping ? GRACE_MILLIS : TICK_MILLIS;
        return control.finished(language, task.get(patience, TimeUnit.MILLISECONDS));
      } catch (TimeoutException stillRunning) {
        if (stopping) {
          return control.stopped(language);
        }
      } catch (ExecutionException ended) {
        return afterFailure(language, file, control, ended.getCause());
      } catch (OutOfMemoryError full) {
        control.stop(Stop.MEMORY);
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        control.stop(Stop.CANCELLED);
        return control.stopped(language);
      }
    }
  }

  private static Outcome afterFailure(
      String language, String file, Control control, Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        control.stop(Stop.MEMORY);
      } else if (cause instanceof StoppedException stopped) {
        control.stop(stopped.reason());
      }
    }
    if (control.stopReason().isPresent()) {
      return control.stopped(language);
    }
    control.report(List.of(internalError(file, failure)));
    return control.finished(language, Answer.empty(Status.ERROR));
  }

  /** Words a fault in Aion itself as one line. */
  public static Diagnostic internalError(String file, Throwable failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    String place =
        trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
    String what = failure.toString().lines().findFirst().orElseThrow();
    return Diagnostic.error(
        file, "aion.internal", "This is a fault in Aion, not in the model: " + what + place);
  }
}
