package dev.aion.solver.qchr.runtime;

import dev.aion.solver.qchr.term.ModelError;
import dev.aion.solver.qchr.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/**
 * The control of a {@link Machine}. Each method that runs a goal returns {@link #DONE}, {@link
 * #FAILED} or {@link #SUSPENDED}. A method suspends when calls are too deep or a choice is made;
 * each caller then adds a {@link Frame} for whatever it had left to do, and {@link #settle} runs
 * the frames on an empty stack. A last call adds no frame, so a loop runs in constant space.
 */
public abstract class Driver {
  public static final int DONE = 0;
  public static final int FAILED = 1;

  /** The goal goes on in frames. */
  public static final int SUSPENDED = 2;

  /** A quantifier's condition has ruled a value out. */
  public static final int SKIPPED = 3;

  /** How many constraints and predicates may be active on the Java stack. */
  public static final int DEEPEST = 100;

  private static final int POLL_INTERVAL = 1 << 13;

  public final Trail trail = new Trail();
  public final Store store = new Store(trail);
  public final Choices choices = new Choices(trail);

  /** Whether quantifiers that start now are too deep to report, and so leave the nesting alone. */
  boolean below;

  private int fuel = POLL_INTERVAL;
  private Frame first;
  private Frame last;
  private Frame alternative;

  /** Ends the goal of a catch/3, which is active for as long as this is among the work to do. */
  private final class Catch extends Frame {
    final int nesting = trail.nesting;
    final boolean wasBelow = below;
    final long oldestBindable = store.oldestBindable;
    final Function<Object, Frame> handler;
    Choices.Choice start;

    Catch(Function<Object, Frame> handler) {
      this.handler = handler;
    }

    @Override
    public int run(int depth) {
      choices.soften(start);
      return DONE;
    }
  }

  Driver() {}

  /** Looks whether to stop. */
  abstract void poll();

  /** Counts a step of a loop, and now and then looks whether to stop. */
  public final void tick() {
    if (--fuel < 0) {
      fuel = POLL_INTERVAL;
      poll();
    }
  }

  /** Runs a goal that has returned this status to its first solution, and drops its choices. */
  public final int settle(int status) {
    return status == SUSPENDED ? drive() : status;
  }

  private int drive() {
    Frame rest = null;
    Choices.Choice barrier = choices.newest();
    int status = SUSPENDED;
    while (true) {
      if (status == SUSPENDED) {
        last.next = rest;
        rest = first;
        if (alternative != null) {
          alternative.next = rest.next;
          choices.push(alternative);
          alternative = null;
        }
        first = null;
        last = null;
      } else if (status == FAILED) {
        for (rest = null; rest == null; rest = choices.backtrack()) {
          if (choices.newest() == barrier) {
            return FAILED;
          }
        }
      } else if (rest == null) {
        choices.cut(barrier);
        return DONE;
      }
      tick();
      Frame frame = rest;
      rest = frame.next;
      try {
        status = frame.run(0);
      } catch (ModelError thrown) {
        rest = recovery(thrown, rest);
        status = DONE;
      }
    }
  }

  /** The work that follows from the innermost active catch/3 that takes the ball. */
  private Frame recovery(ModelError thrown, Frame rest) {
    Object ball = store.renamed(thrown.ball());
    for (Frame frame = rest; frame != null; frame = frame.next) {
      if (frame instanceof Catch active) {
        choices.cut(active.start);
        trail.nesting = active.nesting;
        below = active.wasBelow;
        store.oldestBindable = active.oldestBindable;
        store.disturbed.clear();
        choices.backtrack();
        Frame recovery = active.handler.apply(store.renamed(ball));
        if (recovery != null) {
          recovery.next = active.next;
          return recovery;
        }
      }
    }
    throw thrown.with(ball);
  }

  /** Runs a goal. If it throws, the handler gives the work to do instead, or null to pass it on. */
  public final int catching(IntUnaryOperator goal, Function<Object, Frame> handler) {
    Catch end = new Catch(handler);
    then(
        Frame.of(
            depth -> {
              choices.push(null);
              end.start = choices.newest();
              return goal.applyAsInt(depth);
            }));
    return then(end);
  }

  /** Suspends, with the frame to run after those that the callees have added. */
  public final int then(Frame frame) {
    if (first == null) {
      first = frame;
    } else {
      last.next = frame;
    }
    last = frame;
    return SUSPENDED;
  }

  /** Suspends, to run one frame and on backtracking the other. */
  public final int choose(Frame one, Frame other) {
    alternative = other;
    return then(one);
  }

  /** Goes on with more work after a goal that has returned this status. */
  public final int andThen(int status, int depth, IntUnaryOperator rest) {
    return status == DONE
        ? rest.applyAsInt(depth)
        : status == FAILED ? FAILED : then(Frame.of(rest));
  }

  /** The list of the template's copies, one for each solution of the goal. */
  public final Object solutions(Object template, Frame goal) {
    List<Object> found = new ArrayList<>();
    Frame collect =
        new Frame() {
          @Override
          public int run(int depth) {
            found.add(store.renamed(template));
            return FAILED;
          }
        };
    int mark = trail.mark();
    int status = goal.run(0);
    succeeded(mark, status == DONE ? collect.run(0) : status == FAILED ? FAILED : then(collect));
    return Terms.list(found);
  }

  /** Runs a condition to its first solution, and undoes it if it has none. */
  public final boolean succeeds(Frame condition) {
    return succeeded(trail.mark(), condition.run(0));
  }

  /** The same, for a condition that was started after the mark and has returned this status. */
  public final boolean succeeded(int mark, int status) {
    boolean succeeded = settle(status) == DONE;
    if (!succeeded) {
      trail.undo(mark);
    }
    trail.release(mark);
    return succeeded;
  }
}
