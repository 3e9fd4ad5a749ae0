package dev.aion.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Everything that a run has to report.
 *
 * @param language the language's id, or null if the run failed before it was known
 * @param output what the model itself printed
 * @param stop what stopped the run early, if anything did
 */
public record Outcome(
    String language,
    List<Diagnostic> diagnostics,
    String output,
    Answer answer,
    Optional<Stop> stop) {
  /** Copies the list. */
  public Outcome {
    diagnostics = List.copyOf(diagnostics);
  }

  /** A run that could not start. */
  public static Outcome failure(String language, Diagnostic cause) {
    return new Outcome(language, List.of(cause), "", Answer.empty(Status.ERROR), Optional.empty());
  }

  /** The same findings, after something that was asked for could not be done. */
  public Outcome spoiltBy(Diagnostic cause) {
    return new Outcome(language, diagnostics, output, answer.with(Status.ERROR), stop).with(cause);
  }

  /** The same, with one more diagnostic. */
  public Outcome with(Diagnostic more) {
    List<Diagnostic> all = new ArrayList<>(diagnostics);
    all.add(more);
    return new Outcome(language, all, output, answer, stop);
  }

  /** How the run ended. */
  public Status status() {
    return answer.status();
  }
}
