package dev.aion.solver.stream.runtime;

import dev.aion.solver.Cancellation;
import dev.aion.solver.collect.IntList;
import dev.aion.solver.collect.TupleTable;
import dev.aion.solver.stream.analysis.StepSystem;
import dev.aion.solver.stream.automaton.Lasso;
import dev.aion.solver.stream.automaton.Letters;
import java.util.BitSet;
import java.util.Optional;

/**
 * Looks for any one solution, depth first. It follows only a few edges from each state, and more if
 * that is not enough, so that a loosely constrained model is answered without being explored.
 */
public final class Probe {
  /**
   * What a probe found out.
   *
   * @param decided false if it gave up
   */
  public record Verdict(boolean decided, Optional<Lasso> solution) {}

  /** Unwinds a probe that has used its effort. */
  private static final class ExhaustedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ExhaustedException() {
      super(null, null, false, false);
    }
  }

  private static final class Effort implements Cancellation {
    private final Cancellation outer;
    private long left;

    Effort(Cancellation outer, long left) {
      this.outer = outer;
      this.left = left;
    }

    @Override
    public void poll() {
      outer.poll();
      if (--left < 0) {
        throw new ExhaustedException();
      }
    }
  }

  private final Successors successors;
  private final States values;
  private final Letters letters;
  private final TupleTable states;
  private final long horizon;
  private final long width;
  private final Cancellation cancellation;
  private boolean truncated;

  /** Numbers each pair of a phase and the registers' values, so that its moves are found once. */
  private final TupleTable expansions =
      new TupleTable(new long[2], new long[] {Integer.MAX_VALUE, Integer.MAX_VALUE});

  private final IntList stepStarts = new IntList();
  private final IntList steps = new IntList();

  private final BitSet visited = new BitSet();
  private final BitSet onPath = new BitSet();
  private final IntList path = new IntList();
  private final IntList word = new IntList();

  /** The edges still to try, as letter and target; -1 separates those of two states. */
  private final IntList untried = new IntList();

  private Probe(StepSystem system, Successors successors, long width, Cancellation cancellation) {
    this.cancellation = cancellation;
    stepStarts.add(0);
    this.successors = successors;
    this.width = width;
    values = new States(system.registers());
    letters = successors.newLetters();
    horizon = system.horizon();
    states = new TupleTable(new long[2], new long[] {horizon, Integer.MAX_VALUE});
  }

  /** Searches until it knows, or has spent the effort, which counts rounds of propagation. */
  public static Verdict search(StepSystem system, long effort, Cancellation cancellation) {
    Effort budget = new Effort(cancellation, Long.MAX_VALUE);
    Successors successors = new Successors(system, budget);
    budget.left = effort;
    try {
      for (long width = 32; ; width *= 16) {
        Probe probe = new Probe(system, successors, width, budget);
        Optional<Lasso> solution = probe.search();
        if (solution.isPresent() || !probe.truncated) {
          return new Verdict(true, solution);
        }
      }
    } catch (ExhaustedException exhausted) {
      return new Verdict(false, Optional.empty());
    }
  }

  /** Accepting states lead only to accepting ones, so any cycle through one is a solution. */
  private Optional<Lasso> search() {
    enter(states.intern(new long[2]));
    while (!path.isEmpty()) {
      int target = untried.removeLast();
      if (target < 0) {
        onPath.clear(path.removeLast());
        continue;
      }
      word.truncate(path.size() - 1);
      word.add(untried.removeLast());
      if (closes(target)) {
        int stem = 0;
        while (path.get(stem) != target) {
          stem++;
        }
        return Optional.of(new Lasso(letters, word.toArray(), stem));
      }
      if (!visited.get(target)) {
        enter(target);
      }
    }
    return Optional.empty();
  }

  private void enter(int state) {
    cancellation.poll();
    visited.set(state);
    onPath.set(state);
    path.add(state);
    untried.add(-1);
    long time = states.get(state, 0);
    int expansion = expansion(time, (int) states.get(state, 1));
    long[] target = {Math.min(time + 1, horizon), 0};
    for (int at = stepStarts.get(expansion); at < stepStarts.get(expansion + 1); at += 2) {
      target[1] = steps.get(at + 1);
      untried.add(steps.get(at));
      untried.add(states.intern(target));
    }
    preferClosing();
  }

  /** The number of the steps from these values, which all times of a phase share. */
  private int expansion(long time, int number) {
    int expansion = expansions.intern(new long[] {successors.phase(time), number});
    if (expansion + 1 == stepStarts.size()) {
      successors.open(time, values, number);
      truncated |= !collect(width);
      if (!values.isAccepting(number)) {
        // A step that meets every goal goes on top of the stack, to be tried first.
        successors.open(time, values, number);
        successors.requireGoals();
        collect(1);
      }
      stepStarts.add(steps.size());
    }
    return expansion;
  }

  /** Moves to the top of the stack an edge of the newest state that closes an accepting cycle. */
  private void preferClosing() {
    for (int at = untried.size() - 1; untried.get(at) >= 0; at -= 2) {
      if (closes(untried.get(at))) {
        untried.truncate(at + 1);
        return;
      }
    }
  }

  private boolean closes(int target) {
    return onPath.get(target) && values.isAccepting((int) states.get(target, 1));
  }

  /** Records at most so many steps; false if there may be more. */
  private boolean collect(long most) {
    for (long count = 0; count < most; count++) {
      if (!successors.nextTarget()) {
        return true;
      }
      steps.add(successors.letter(letters));
      steps.add(successors.target(values));
    }
    return false;
  }
}
