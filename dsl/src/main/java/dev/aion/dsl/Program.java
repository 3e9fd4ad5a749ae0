package dev.aion.dsl;

import dev.aion.solver.Answer;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import java.util.Map;

/** A model without errors, with its parameters set. */
public interface Program {
  /**
   * Runs the model, and writes the files that its options ask for.
   *
   * @param options checked values by option name; an absent one has its default
   * @throws UsageException if a file cannot be written
   */
  Answer run(Map<String, String> options, Control control) throws UsageException;

  /** The model in one of its language's {@linkplain Language#forms forms}. */
  String show(String form, Cancellation cancellation);
}
