package dev.aion.solver.spacetime.store;

import org.chocosolver.solver.variables.IntVar;

/** Which variable to branch on. */
public enum VariableOrder {
  INPUT_ORDER,
  /** The smallest domain. */
  FIRST_FAIL,
  /** The least lower bound. */
  SMALLEST;

  /** Null if all are fixed; this is asked in every node. */
  IntVar among(IntVar[] variables) {
    IntVar best = null;
    int least = 0;
    for (IntVar each : variables) {
      if (!each.isInstantiated()) {
        if (this == INPUT_ORDER) {
          return each;
        }
        int measure = this == FIRST_FAIL ? each.getDomainSize() : each.getLB();
        if (best == null || measure < least) {
          best = each;
          least = measure;
        }
      }
    }
    return best;
  }
}
