package dev.aion.solver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;

/** Runs an engine under its limits, and always comes back with an outcome. */
public final class Supervisor {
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
    return run(language, file, timeout, Long.MAX_VALUE, control, work);
  }

  /** The same, and stops when the heap holds nearly so many bytes that are still in use. */
  public static Outcome run(
      String language,
      String file,
      Optional<Duration> timeout,
      long memory,
      Control control,
      Callable<Answer> work) {
    try {
      return control.finished(language, await(timeout, memory, control, work));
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
    return await(timeout, Long.MAX_VALUE, control, work);
  }

  private static <T> T await(
      Optional<Duration> timeout, long memory, Control control, Callable<T> work)
      throws ExecutionException {
    Attempt<T> attempt = new Attempt<>(work);
    new Watch(timeout, memory, control, attempt).run();
    if (attempt.succeeded && !control.isDisregarded()) {
      return attempt.value;
    }
    if (isStop(attempt.failure, control)) {
      throw new StoppedException(control.stopReason().orElseThrow());
    }
    throw new ExecutionException(attempt.failure);
  }

  /** Work and how it ended. Unlike a future, it needs no memory to record a lack of memory. */
  private static final class Attempt<T> implements Runnable {
    private final Callable<T> work;
    private volatile T value;
    private volatile boolean succeeded;
    private volatile Throwable failure;

    Attempt(Callable<T> work) {
      this.work = work;
    }

    @Override
    public void run() {
      try {
        value = work.call();
        succeeded = true;
      } catch (Throwable thrown) {
        failure = thrown;
      }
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
