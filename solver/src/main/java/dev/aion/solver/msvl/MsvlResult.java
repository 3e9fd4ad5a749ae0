package dev.aion.solver.msvl;

import dev.aion.solver.Diagnostic;
import dev.aion.solver.Status;
import dev.aion.solver.msvl.model.Property;
import dev.aion.solver.msvl.reduction.Failure;
import dev.aion.solver.msvl.reduction.Sequence;
import dev.aion.solver.msvl.smt.Best;
import dev.aion.solver.msvl.verification.Judgement;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a run found.
 *
 * @param models the first ones found; {@code modelCount} counts them all
 * @param exhausted whether it is certain that there are no more
 * @param beginning the states so far, if the run was cut short before its first model
 * @param failure why there is no model, if that is certain
 * @param limit a sentence on the limit of the search that was reached, if one was
 * @param fault the error that ended the run, if one did
 * @param findings what was found besides models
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
    Statistics statistics,
    Findings findings) {
  /** A result with nothing besides its models. */
  public MsvlResult(
      Status status,
      List<Sequence> models,
      long modelCount,
      boolean exhausted,
      Optional<Sequence> beginning,
      Optional<Failure> failure,
      Optional<String> limit,
      Optional<Diagnostic> fault,
      Statistics statistics) {
    this(
        status,
        models,
        modelCount,
        exhausted,
        beginning,
        failure,
        limit,
        fault,
        statistics,
        new Findings(List.of(), OptionalLong.empty(), Optional.empty()));
  }

  /**
   * The time taken, and the solver's checks.
   *
   * @param solveSeconds without the compiling
   * @param compiledStates how many states were done by compiled code, and not reduced
   */
  public record Statistics(
      double solveSeconds, long smtCalls, double compileSeconds, long compiledStates) {
    /** Those of a run that compiled nothing. */
    public Statistics(double solveSeconds, long smtCalls) {
      this(solveSeconds, smtCalls, 0, 0);
    }
  }

  /**
   * The judgements of the properties, and the state of an optimisation.
   *
   * @param configurations how many were found, if all models were to be judged and not just the
   *     first
   * @param best the latest optimisation's best solution
   */
  public record Findings(
      List<Judgement> properties, OptionalLong configurations, Optional<Best> best) {}

  /** The first model, or else the states so far. */
  public Optional<Sequence> principal() {
    return models.stream().findFirst().or(() -> beginning);
  }

  /** The conditions of all the properties. */
  List<Property.Condition> conditions() {
    return findings.properties.stream()
        .flatMap(each -> each.property().conditions().stream())
        .toList();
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
        new Statistics(
            seconds - statistics.compileSeconds,
            statistics.smtCalls,
            statistics.compileSeconds,
            statistics.compiledStates),
        findings);
  }
}
