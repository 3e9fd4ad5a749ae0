package dev.aion.solver.msvl.smt;

import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Fault;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Answers queries through one back end: a solution, an optimum, or the assertions that conflict.
 */
public final class Oracle {
  /** With more assertions than this, a conflict is not narrowed down. */
  private static final int MOST_NARROWED = 300;

  /** Hears of each better solution during an optimisation, and then of the optimum. */
  public Consumer<Best> onBest = best -> {};

  private final Backend backend;
  private long calls;

  @FunctionalInterface
  private interface Work<T> {
    T run() throws SolverException;
  }

  /** The caller closes the back end. */
  public Oracle(Backend backend) {
    this.backend = backend;
  }

  /** How many checks were made. */
  public long calls() {
    return calls;
  }

  /**
   * A solution that meets the further conditions too.
   *
   * @param judge whether values really solve the query; it sees every model that the solver gives
   */
  Optional<long[]> solve(Query query, List<Formula> further, Predicate<long[]> judge) {
    return within(
        query,
        query.assertions(),
        () -> {
          for (Formula formula : further) {
            backend.add(formula);
          }
          return model(query, further.isEmpty(), judge);
        });
  }

  /** A solution with the best value of the objective: doubling steps upwards, then bisection. */
  Optional<long[]> optimise(Query query, Query.Objective goal, Predicate<long[]> judge) {
    return within(
        query,
        query.assertions(),
        () -> {
          Optional<long[]> first = model(query, true, judge);
          if (first.isEmpty()) {
            return first;
          }
          long[] best = first.get();
          onBest.accept(Best.of(query, goal, best, false));
          BigInteger high = score(goal, goal.greatest() ? Long.MAX_VALUE : Long.MIN_VALUE);
          requireBound(query, goal, high);
          BigInteger step = BigInteger.ONE;
          boolean bisecting = false;
          for (BigInteger low = score(goal, best[goal.unknown()]); low.compareTo(high) < 0; ) {
            BigInteger target =
                bisecting
                    ? low.add(high).add(BigInteger.ONE).shiftRight(1)
                    : low.add(step).min(high);
            backend.push();
            backend.add(reaches(query, goal, target));
            Optional<long[]> better =
                model(
                    query,
                    false,
                    judge.and(
                        values -> score(goal, values[goal.unknown()]).compareTo(target) >= 0));
            if (better.isPresent()) {
              best = better.get();
              onBest.accept(Best.of(query, goal, best, false));
              low = score(goal, best[goal.unknown()]);
              step = step.shiftLeft(1);
            } else {
              high = target.subtract(BigInteger.ONE);
              bisecting = true;
            }
            backend.pop();
          }
          onBest.accept(Best.of(query, goal, best, true));
          return Optional.of(best);
        });
  }

  private void requireBound(Query query, Query.Objective goal, BigInteger bound)
      throws SolverException {
    backend.push();
    backend.add(reaches(query, goal, bound.add(BigInteger.ONE)));
    if (isSatisfiable(query)) {
      throw new Fault(
          goal.place(),
          Fault.UNBOUNDED,
          "This objective is unbounded: the constraints let it "
              + (goal.greatest() ? "rise" : "fall")
              + " beyond every 64-bit integer");
    }
    backend.pop();
  }

  /** The objective's value, signed so that greater is better. */
  private static BigInteger score(Query.Objective goal, long value) {
    return goal.greatest() ? BigInteger.valueOf(value) : BigInteger.valueOf(value).negate();
  }

  private static Formula reaches(Query query, Query.Objective goal, BigInteger score) {
    return Formula.of(
        goal.greatest() ? ">=" : "<=",
        query.integer(goal.unknown()),
        Formula.number(goal.greatest() ? score : score.negate()));
  }

  /** The reasons of assertions that conflict, in a query that has no solution. */
  public List<Location> conflict(Query query) {
    List<Query.Assertion> core = new ArrayList<>(query.assertions());
    for (int at = core.size() > MOST_NARROWED ? -1 : core.size() - 1; at >= 0; at--) {
      Query.Assertion left = core.remove(at);
      if (within(query, core, () -> check() != Backend.Verdict.UNSAT)) {
        core.add(at, left);
      }
    }
    return core.stream().flatMap(each -> each.reasons().stream()).toList();
  }

  private <T> T within(Query query, List<Query.Assertion> assertions, Work<T> work) {
    try {
      backend.push();
      for (int at = 0; at < query.unknowns().size(); at++) {
        backend.declare(at, query.unknowns().get(at).logical());
      }
      for (Query.Assertion assertion : assertions) {
        backend.add(assertion.formula());
      }
      T result = work.run();
      backend.pop();
      return result;
    } catch (SolverException failure) {
      throw new Fault(
          query.place(), Fault.SOLVER, "The solver " + backend.name() + " " + failure.getMessage());
    }
  }

  private Backend.Verdict check() throws SolverException {
    calls++;
    return backend.check();
  }

  private boolean isSatisfiable(Query query) throws SolverException {
    Backend.Verdict verdict = check();
    if (verdict == Backend.Verdict.UNKNOWN) {
      throw new Undecided(
          "The solver "
              + backend.name()
              + " did not decide the constraints at line "
              + query.place().line()
              + ". Another --smt or a longer --smt-timeout may.");
    }
    return verdict == Backend.Verdict.SAT;
  }

  /**
   * A solution in 64 bits of what is asserted. The solver hears of those bounds only when it has
   * passed them: it tends to choose values at a bound, and the ends of a long overflow in any sum.
   *
   * @param whole whether nothing but the query is asserted. If all its solutions are too large,
   *     that is an overflow and not a conflict
   */
  private Optional<long[]> model(Query query, boolean whole, Predicate<long[]> judge)
      throws SolverException {
    Optional<List<BigInteger>> given = values(query);
    if (given.isPresent() && !fit(given.get())) {
      backend.push();
      backend.add(query.domains());
      given = values(query);
      backend.pop();
      if (whole && given.isEmpty()) {
        throw new Fault(
            query.place(),
            Fault.OVERFLOW,
            "These constraints have solutions, but none that fits in 64 bits");
      }
    }
    Optional<long[]> model =
        given.map(all -> all.stream().mapToLong(BigInteger::longValue).toArray());
    if (model.isPresent() && !(fit(given.get()) && judge.test(model.get()))) {
      throw new SolverException("gave values that break the constraints");
    }
    return model;
  }

  private Optional<List<BigInteger>> values(Query query) throws SolverException {
    if (!isSatisfiable(query)) {
      return Optional.empty();
    }
    return Optional.of(
        query.unknowns().isEmpty() ? List.of() : backend.values(query.unknowns().size()));
  }

  private static boolean fit(List<BigInteger> values) {
    return values.stream().allMatch(value -> value.bitLength() < Long.SIZE);
  }
}
