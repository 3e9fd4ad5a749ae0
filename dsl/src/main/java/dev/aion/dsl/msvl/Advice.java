package dev.aion.dsl.msvl;

import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.msvl.analysis.LockStep;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Model;
import dev.aion.solver.msvl.reduction.Failure;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.runtime.Models;
import dev.aion.solver.msvl.smt.Oracle;
import dev.aion.solver.msvl.smt.Undecided;
import java.util.Optional;
import java.util.function.Supplier;

/** Names the misunderstanding that probably left a program without a model. */
final class Advice {
  private static final String LOCK_STEP = "msvl.lock-step";
  private static final String DIALECT = "msvl.dialect";

  /** How long the other dialect is tried: beyond the conflict, and in all. */
  private static final int FURTHER_STATES = 1_000;

  private static final int MOST_POLLS = 100_000;

  private Advice() {}

  /** The supplier gives the program in the dialect of the authors' compiler. */
  static Optional<Diagnostic> on(
      Failure failure,
      Model model,
      Supplier<Optional<Model>> asCompiled,
      Oracle oracle,
      Cancellation cancellation) {
    if (LockStep.separates(model, failure.statements(), cancellation)) {
      return warning(failure, LOCK_STEP, LockStep.ADVICE);
    } else if (!model.overwrites()
        && asCompiled
            .get()
            .filter(other -> getsPast(failure.state(), other, oracle, cancellation))
            .isPresent()) {
      return warning(
          failure,
          DIALECT,
          "This conflict does not arise with `--dialect compiler`, where declared variables start at 0 and keep their values, the later store wins, and division truncates");
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> warning(Failure failure, String code, String message) {
    return failure.statements().stream()
        .reduce((earlier, later) -> later)
        .map(place -> new Diagnostic(place, Diagnostic.Severity.WARNING, code, message));
  }

  /** A short trial, which gives up at the first state that needs a solver. */
  private static boolean getsPast(
      long state, Model model, Oracle oracle, Cancellation cancellation) {
    int[] polls = {0};
    Machine machine =
        new Machine(
            model,
            oracle,
            state + FURTHER_STATES,
            () -> {
              cancellation.poll();
              if (++polls[0] > MOST_POLLS) {
                throw new Undecided("The trial is too long.");
              }
            });
    machine.onQuery =
        query -> {
          throw new Undecided("The trial needs a solver.");
        };
    Models search = new Models(machine, false, unprinted -> {});
    try {
      return search.next().isPresent() || search.failure().state() > state;
    } catch (Undecided | Fault unfinished) {
      return search.length() == machine.maxStates;
    }
  }
}
