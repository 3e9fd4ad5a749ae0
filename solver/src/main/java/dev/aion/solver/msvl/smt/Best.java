package dev.aion.solver.msvl.smt;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The best solution of a state that an optimisation has found.
 *
 * @param objective the name of the objective's variable, which is among the values
 * @param values what the solver chose, by the names of the cells
 * @param proved whether there is no better one
 */
public record Best(String objective, Map<String, Object> values, boolean proved) {
  static Best of(Query query, Query.Objective goal, long[] solution, boolean proved) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int at = 0; at < solution.length; at++) {
      Query.Unknown unknown = query.unknowns().get(at);
      values.put(
          unknown.name(), unknown.logical() ? (Object) (solution[at] != 0) : (Object) solution[at]);
    }
    return new Best(query.unknowns().get(goal.unknown()).name(), values, proved);
  }

  /** The objective's value. */
  public Object value() {
    return values.get(objective);
  }
}
