package dev.aion.dsl;

import dev.aion.solver.Answer;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.report.Form;
import dev.aion.solver.report.Timetable;
import java.util.List;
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

  /** The same, with what each statement has become, as far as the language can tell. */
  default Form trace(String form, Cancellation cancellation) {
    return new Form(show(form, cancellation));
  }

  /** The orders that the compiler has found for its processes, if the language has any. */
  default List<Timetable> timetables() {
    return List.of();
  }

  /** The option as it suits this model: free text may become a choice among what it declares. */
  default Option narrow(Option option) {
    return option;
  }
}
