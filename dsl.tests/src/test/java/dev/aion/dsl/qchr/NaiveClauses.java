package dev.aion.dsl.qchr;

import dev.aion.dsl.qchr.NaiveInterpreter.Rest;
import dev.aion.dsl.qchr.NaiveInterpreter.State;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Prolog's control for the {@link NaiveInterpreter}, read literally: every clause is tried on a
 * copy of the state, and a cut that is backtracked into throws to the call that it belongs to.
 */
final class NaiveClauses {
  private final NaiveInterpreter naive;
  private final Reading reading;
  private long barriers;

  /** Leaves for the call or the catch/3 with this number, or with 0 carries a ball. */
  private static final class Jump extends RuntimeException {
    private static final long serialVersionUID = 1L;
    final long target;
    final transient Object load;

    Jump(long target, Object load) {
      super(null, null, false, false);
      this.target = target;
      this.load = load;
    }
  }

  NaiveClauses(NaiveInterpreter naive, Reading reading) {
    this.naive = naive;
    this.reading = reading;
  }

  boolean handles(String indicator) {
    return Set.of("cut/1", "call/1", "catch/3", "throw/1").contains(indicator)
        || reading.definitions().containsKey(indicator);
  }

  State run(String indicator, Object goal, State state, Rest rest) {
    Object[] parts = Terms.arguments(goal);
    switch (indicator) {
      case "cut/1":
        return Optional.ofNullable(rest.apply(state))
            .orElseThrow(() -> new Jump((Long) parts[0], null));
      case "call/1":
        return opaque(parts[0], state, rest);
      case "throw/1":
        throw new Jump(0, naive.renamed(parts[0]));
      case "catch/3":
        return catching(parts, state, rest);
      default:
        List<Object> branches = new ArrayList<>();
        for (Clause clause : reading.definitions().get(indicator).clauses()) {
          Map<String, Object> values = new HashMap<>();
          branches.add(
              new Struct(
                  ",",
                  new Struct("=", naive.instance(clause.head(), values), goal),
                  naive.instance(clause.body(), values)));
        }
        Object all = "fail";
        for (int at = branches.size() - 1; at >= 0; at--) {
          all = new Struct(";", branches.get(at), all);
        }
        return opaque(all, state, rest);
    }
  }

  /** Runs a goal whose cuts are its own. */
  State opaque(Object goal, State state, Rest rest) {
    long barrier = ++barriers;
    try {
      return naive.run(withCuts(goal, barrier), state, rest);
    } catch (Jump jump) {
      if (jump.target != barrier) {
        throw jump;
      }
      return null;
    }
  }

  private static Object withCuts(Object goal, long barrier) {
    Object[] parts = Terms.arguments(goal);
    if (Struct.is(goal, ",", 2) || Struct.is(goal, ";", 2)) {
      return new Struct(
          ((Struct) goal).name(), withCuts(parts[0], barrier), withCuts(parts[1], barrier));
    }
    if (Struct.is(goal, "->", 2) || Struct.is(goal, "*->", 2)) {
      return new Struct(((Struct) goal).name(), parts[0], withCuts(parts[1], barrier));
    }
    return "!".equals(goal) ? new Struct("cut", barrier) : goal;
  }

  /** A ball from what follows the goal is wrapped, so that it gets past this catch/3. */
  private State catching(Object[] parts, State state, Rest rest) {
    long own = ++barriers;
    try {
      return opaque(
          parts[0],
          state.copy(),
          next -> {
            try {
              return rest.apply(next);
            } catch (Jump later) {
              throw new Jump(own, later);
            }
          });
    } catch (Jump jump) {
      if (jump.target == own) {
        throw (Jump) jump.load;
      }
      Object taken = new Struct("=", parts[1], jump.load);
      if (jump.target != 0 || naive.run(taken, state.copy(), end -> end) == null) {
        throw jump;
      }
      return naive.run(taken, state, next -> opaque(parts[2], next, rest));
    }
  }
}
