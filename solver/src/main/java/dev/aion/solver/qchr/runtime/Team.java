package dev.aion.solver.qchr.runtime;

import dev.aion.solver.Control;
import dev.aion.solver.DeepStack;
import dev.aion.solver.RunListener;
import dev.aion.solver.Stop;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Searches a game on several threads. The leader runs the goal as it would alone, but takes the
 * outcomes of quantifiers below its strategy, with their counts, from helpers. Each helper runs the
 * same goal, guesses the outcomes that others are working on, and searches the first that nobody
 * is. Outcomes are known by the table's key, so they are right whatever guess led to them.
 */
public final class Team implements AutoCloseable {
  /** The level that is shared out at first. It rises as the search grows. */
  static final int DEEPEST = 40;

  private static final int MOST_OUTCOMES = 200_000;

  final Map<ByteBuffer, Outcome> outcomes = new ConcurrentHashMap<>();
  final Set<ByteBuffer> claimed = ConcurrentHashMap.newKeySet();

  /** The nesting of the quantifiers that helpers search. */
  volatile int level = DEEPEST;

  /** By nesting, how many more quantifiers have succeeded than failed. */
  final AtomicIntegerArray balance = new AtomicIntegerArray(DEEPEST + 1);

  private final Control helpers = new Control(RunListener.SILENT);
  private final int size;
  private final Function<Control, Consumer<Member>> work;
  private final Thread leader = Thread.currentThread();

  /** How a quantifier ended, and what its search counted. */
  record Outcome(int status, Tally counts) {}

  /** A machine's part in a team. Each nesting is that of the quantifier at hand. */
  public interface Member {
    /** The deepest nesting at which quantifiers need their keys. */
    int level();

    /** The status, or {@link Driver#SUSPENDED} if the machine must search. */
    int recall(Key key, int nesting, int recorded, Tally tally);

    void remember(Key key, int nesting, int status, Tally tally);

    /** Looks whether the work is still wanted. */
    default void poll() {}
  }

  /** Given a helper's control, the work gives what runs the goal on a new machine each time. */
  public Team(int size, Function<Control, Consumer<Member>> work) {
    this.size = size;
    this.work = work;
  }

  /** The part of the thread that made the team, whose run has this control. */
  public Member leader(Control control) {
    return new Leader(this, control);
  }

  void start() {
    for (int at = 0; at < size; at++) {
      DeepStack.thread(this::help).start();
    }
  }

  private void help() {
    try {
      Consumer<Member> goal = work.apply(helpers);
      while (!isOver()) {
        new Helper(this).round(goal);
      }
    } catch (RuntimeException | Error anything) {
      // If the leader's own search gets there, it meets the same and reports it.
      close();
    }
  }

  void publish(ByteBuffer key, int nesting, Outcome outcome) {
    outcomes.put(key, outcome);
    balance.addAndGet(Math.min(nesting, DEEPEST), outcome.status == Driver.DONE ? 1 : -1);
    if (outcomes.size() > MOST_OUTCOMES) {
      close();
    }
    if (Thread.currentThread() != leader) {
      LockSupport.unpark(leader);
    }
  }

  boolean isOver() {
    return helpers.stopReason().isPresent();
  }

  /** Stops the helpers; the leader goes on alone. */
  @Override
  public void close() {
    helpers.stop(Stop.CANCELLED);
  }
}
