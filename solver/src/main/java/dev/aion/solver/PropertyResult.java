package dev.aion.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a run found out about one property that a model states.
 *
 * @param holds empty if the question is open: a limit came first, or there was nothing to judge
 * @param counterexample present exactly if the property does not hold
 */
public record PropertyResult(
    Location place, Optional<Boolean> holds, Optional<Counterexample> counterexample) {
  /**
   * Whether it is the error that says a property is false, whose code in each language ends in
   * {@code .refuted}.
   */
  public static boolean refutes(Diagnostic diagnostic) {
    return diagnostic.severity() == Diagnostic.Severity.ERROR
        && diagnostic.code().endsWith(".refuted");
  }

  /**
   * A run that breaks a property: the stem, and then the loop for ever. Each state has its values
   * by name.
   *
   * @param loop empty if the run is finite
   * @param stateCount how many states stem and loop have together; of a long run, only the first
   *     are listed
   */
  public record Counterexample(
      List<Map<String, Object>> stem, List<Map<String, Object>> loop, long stateCount) {
    /** Copies the lists. */
    public Counterexample {
      stem = List.copyOf(stem);
      loop = List.copyOf(loop);
    }
  }
}
