package dev.aion.solver.msvl.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A whole program.
 *
 * @param variables the global ones, by slot
 */
public record Model(List<Variable> variables, Map<String, Procedure> functions, Statement body) {
  /** Copies the collections. */
  public Model {
    variables = List.copyOf(variables);
    functions = Collections.unmodifiableMap(new LinkedHashMap<>(functions));
  }
}
