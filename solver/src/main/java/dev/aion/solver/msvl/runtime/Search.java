package dev.aion.solver.msvl.runtime;

import dev.aion.solver.msvl.compiled.FastForward;
import dev.aion.solver.msvl.reduction.Choices;
import dev.aion.solver.msvl.reduction.Conflict;
import dev.aion.solver.msvl.reduction.Failure;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.reduction.Trace;
import dev.aion.solver.msvl.smt.Undecided;
import dev.aion.solver.msvl.temporal.Future;
import dev.aion.solver.msvl.temporal.Reducer;
import dev.aion.solver.msvl.values.Resolver;
import dev.aion.solver.report.TextReport;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Looks for models depth first, a state at a time.
 *
 * <p>Only so many states with open choices are remembered, so memory is bounded. A search that has
 * forgotten one cannot say that there is no model, and ends {@link Undecided} instead.
 */
final class Search {

  private static final int MOST_HELD_OUTPUT = 1 << 20;
  private static final int MOST_DRAWS = 10_000;

  private final Machine machine;
  private final Trace trace;
  private final Resolver resolver;
  private final Reducer reducer;
  private final FastForward fastForward;
  private final DeadEnds deadEnds;

  private final Deque<Point> points = new ArrayDeque<>(2);
  private final Set<Visit> visits = new HashSet<>();

  /** Sees each complete state before the trace does. */
  Consumer<State> onState = state -> {};

  private boolean prunes;
  private boolean pruned;
  private boolean forgetful;

  /** What is left of the program; null after a model or a conflict. */
  private Future program;

  private Choices choices = new Choices();

  /** Whether this path has lengthened a statement that could have ended. */
  private boolean stretched;

  private Conflict conflict;
  private long conflictState = -1;

  private record Point(Trace.Mark mark, Future program, Choices choices, boolean stretched) {}

  private record Visit(Future program, State state) {}

  /**
   * Starts nothing yet.
   *
   * @param prunes whether to give up a path on which a statement of open length has gone on to a
   *     state and a future that were seen before. That ends a search which would lengthen it for
   *     ever. A model is still found if there is one, but later ones may be skipped.
   */
  Search(Machine machine, FunctionCalls functions, Future program, Trace trace, boolean prunes) {
    this.machine = machine;
    this.program = program;
    this.trace = trace;
    this.prunes = prunes;
    resolver = new Resolver(machine, functions, true);
    reducer = new Reducer(machine, resolver);
    fastForward = new FastForward(machine, functions.accelerator);
    deadEnds = new DeadEnds(machine);
  }

  boolean hasPruned() {
    return pruned;
  }

  /** Goes on to the next model, which the trace then holds; false if there is none. */
  boolean next() {
    while (program != null || backtrack()) {
      if (choices.isEmpty()) {
        program = fastForward.from(program, trace);
      }
      if (trace.length() >= machine.maxStates) {
        throw new Undecided(
            "Stopped at the limit of " + TextReport.count(machine.maxStates, "state") + ".");
      }
      if (step()) {
        prunes = false;
        deadEnds.spare();
        points.forEach(point -> point.choices.succeed());
        return true;
      }
    }
    if (forgetful) {
      throw new Undecided(
          "Stopped at the limit of backtracking: earlier choices are no longer remembered.");
    }
    return false;
  }

  /** The latest state's conflict, among the paths that lengthened no statement by choice. */
  Failure failure() {
    return conflict.explain(conflictState);
  }

  /** Reduces one state; true if it completes a model. */
  private boolean step() {
    boolean fresh = choices.isEmpty();
    Future rest;
    try {
      rest = reducer.step(program, trace.last(), choices);
    } catch (Conflict found) {
      if (!stretched && !choices.isStretched() && trace.length() > conflictState) {
        conflict = found;
        conflictState = trace.length();
      }
      if (!fresh || !isDeadEnd()) {
        remember();
      }
      program = null;
      return false;
    }
    if (fresh && isDeadEnd()) {
      program = null;
      return false;
    }
    State state = resolver.state();
    program = choices.isEmpty() ? rest : afterChoices(rest, state);
    onState.accept(state);
    trace.add(state);
    if (trace.heldOutput() > 0) {
      release();
    }
    return rest == null;
  }

  /** Only a state with choices is looked up, so a deterministic run pays nothing. */
  private boolean isDeadEnd() {
    return choices.isOpen() && deadEnds.has(program, trace);
  }

  private Future afterChoices(Future rest, State state) {
    remember();
    Choices made = choices;
    choices = new Choices();
    stretched |= made.isStretched();
    if (!prunes || !made.isStretched()) {
      return rest;
    }
    if (visits.size() >= machine.capacity) {
      visits.clear();
    }
    if (visits.add(new Visit(rest, state))) {
      return rest;
    }
    pruned = true;
    deadEnds.spare();
    made.observe();
    return null;
  }

  private void remember() {
    if (choices.isOpen()) {
      points.addLast(new Point(trace.mark(), program, choices, stretched));
      if (points.size() > machine.capacity) {
        forget();
      }
    }
  }

  private void forget() {
    points.removeFirst();
    forgetful = true;
  }

  /** Prints what no backtracking can take back. */
  private void release() {
    if (trace.heldOutput() > MOST_HELD_OUTPUT && !points.isEmpty()) {
      forget();
    }
    trace.release(points.isEmpty() ? trace.mark() : points.getFirst().mark);
  }

  private boolean backtrack() {
    while (!points.isEmpty()) {
      Point point = points.removeLast();
      if (point.choices.advance()) {
        if (point.choices.draws() >= MOST_DRAWS) {
          throw new Undecided(
              "Stopped after 10,000 solutions of state "
                  + point.mark.length()
                  + " led to no model. Tighter constraints there would help.");
        }
        deadEnds.retry(point.mark, point.program, !point.stretched);
        trace.rewind(point.mark);
        program = point.program;
        choices = point.choices;
        stretched = point.stretched;
        return true;
      }
    }
    return false;
  }
}
