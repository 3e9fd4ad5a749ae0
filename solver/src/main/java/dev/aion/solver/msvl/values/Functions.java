package dev.aion.solver.msvl.values;

import dev.aion.solver.msvl.model.Term;
import java.util.List;
import java.util.OptionalLong;

/** Computes the functions that terms call for their values. */
public interface Functions {
  /** A scalar's value, or an array's values with null for nil. */
  record Argument(List<Integer> sizes, List<Long> values) {}

  /** Empty if the result is nil. */
  OptionalLong result(Term.Result call, List<Argument> arguments);
}
