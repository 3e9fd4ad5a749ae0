package dev.aion.solver;

import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Optional;

/**
 * Keeps one piece of work within its limits, from another thread. In a full heap any step can fail,
 * even the first use of a class, so what a stop needs is set up before the work starts.
 */
final class Watch {
  private static final long TICK_MILLIS = 20;

  /** How long work that was asked to stop may take before it is left behind. */
  private static final long GRACE_NANOS = 400_000_000;

  /** How many ticks work gets to unwind in a full heap: once forced to, and if it cannot be. */
  private static final int TICKS_IF_FORCED = 10;

  private static final int TICKS_UNFORCED = 1000;

  private static final int RESERVE_BYTES = 1 << 20;

  private final long started = System.nanoTime();
  private final long allowedNanos;
  private final Heap heap;
  private final Pauses pauses = new Pauses();
  private final Control control;
  private final Thread worker;
  private final Optional<Method> forcedStop = forcedStop();

  /** Given up at a stop, so that there is room to report it. */
  private byte[] reserve = new byte[RESERVE_BYTES];

  Watch(Optional<Duration> timeout, long memory, Control control, Runnable work) {
    allowedNanos = timeout.isPresent() ? timeout.get().toNanos() : Long.MAX_VALUE;
    heap = new Heap(memory);
    this.control = control;
    worker = DeepStack.thread(work);
    Stop.values();
  }

  /** Returns once the work has ended, or has been asked to stop and was left behind. */
  void run() {
    worker.start();
    try {
      while (isRunningAfterATick() && !control.isStopping()) {
        if (isOverdue() || wouldPauseTooLong()) {
          control.stop(Stop.TIME);
        } else if (heap.isFull()) {
          control.stop(Stop.MEMORY);
        }
      }
      windUp();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      control.stop(Stop.CANCELLED);
    } finally {
      reserve = null;
    }
  }

  private boolean isOverdue() {
    return System.nanoTime() - started >= allowedNanos;
  }

  private boolean wouldPauseTooLong() {
    return allowedNanos != Long.MAX_VALUE
        && System.nanoTime() - started + pauses.comingNanos() - GRACE_NANOS >= allowedNanos;
  }

  private boolean isRunningAfterATick() throws InterruptedException {
    worker.join(TICK_MILLIS);
    return worker.isAlive();
  }

  /** Work that goes on in a full heap would take the memory that reporting needs. */
  private void windUp() throws InterruptedException {
    long asked = System.nanoTime();
    while (System.nanoTime() - asked < GRACE_NANOS) {
      if (!isRunningAfterATick()) {
        return;
      }
    }
    worker.interrupt();
    if (isRunningAfterATick() && heap.isFull()) {
      control.disregardEngine();
      boolean forced = force();
      // Ticks are counted, not time: a collection may pause the work for longer than it needs.
      int ticks = forced ? TICKS_IF_FORCED : TICKS_UNFORCED;
      while (ticks > 0 && (forced || !isOverdue()) && isRunningAfterATick()) {
        ticks--;
      }
    }
  }

  /**
   * Throws an error wherever the work is, as running out of memory soon would. Java 20 and later
   * cannot, and then this returns false.
   */
  private boolean force() {
    try {
      if (forcedStop.isPresent()) {
        forcedStop.get().invoke(worker);
      }
      return forcedStop.isPresent();
    } catch (ReflectiveOperationException | OutOfMemoryError unable) {
      return false;
    }
  }

  private static Optional<Method> forcedStop() {
    try {
      return Optional.of(Thread.class.getMethod("stop"));
    } catch (NoSuchMethodException removed) {
      return Optional.empty();
    }
  }
}
