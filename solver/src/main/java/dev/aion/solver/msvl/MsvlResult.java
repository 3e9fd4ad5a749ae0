package dev.aion.solver.msvl;

import dev.aion.solver.Diagnostic;
import dev.aion.solver.Status;
import dev.aion.solver.msvl.reduction.Failure;
import dev.aion.solver.msvl.reduction.Sequence;
import java.util.List;
import java.util.Optional;

/**
 * What a run found.
 *
 * @param models the first ones found; {@code modelCount} counts them all
 * @param exhausted whether it is certain that there are no more
 * @param beginning the states so far, if the run was cut short before its first model
 * @param failure why there is no model, if that is certain
 * @param limit a sentence on the limit of the search that was reached, if one was
 * @param fault the error that ended the run, if one did
 */
public record MsvlResult(
    Status status,
    List<Sequence> models,
    long modelCount,
    boolean exhausted,
    Optional<Sequence> beginning,
    Optional<Failure> failure,
    Optional<String> limit,
    Optional<Diagnostic> fault,
    Statistics statistics) {
  /** The time taken, and the solver's checks. */
  public record Statistics(double solveSeconds, long smtCalls) {}

  /** The first model, or else the states so far. */
  public Optional<Sequence> principal() {
    return models.stream().findFirst().or(() -> beginning);
  }

  /** The same findings, after this much time. */
  MsvlResult after(double seconds) {
    return new MsvlResult(
        status,
        models,
        modelCount,
        exhausted,
        beginning,
        failure,
        limit,
        fault,
        new Statistics(seconds, statistics.smtCalls));
  }
}
