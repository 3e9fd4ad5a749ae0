package dev.aion.solver.spacetime.store;

import org.chocosolver.solver.variables.IntVar;

/** Which value to branch on. */
public enum ValueOrder {
  MIN,
  MAX,
  /** The lower of the middle values of the domain. */
  MEDIAN,
  /** Halfway between the bounds, rounded down. */
  MIDDLE;

  /** The value, which for {@link #MIDDLE} may be a hole in the domain. */
  public int of(IntVar variable) {
    if (this == MIN || this == MAX) {
      return this == MIN ? variable.getLB() : variable.getUB();
    }
    if (this == MIDDLE || !variable.hasEnumeratedDomain()) {
      return (int) Math.floorDiv((long) variable.getLB() + variable.getUB(), 2L);
    }
    int value = variable.getLB();
    for (int left = (variable.getDomainSize() - 1) / 2; left > 0; left--) {
      value = variable.nextValue(value);
    }
    return value;
  }

  /** A value that the domain can lose. One that is kept as bounds alone can lose only those. */
  public int member(IntVar variable) {
    if (this != MAX && !variable.hasEnumeratedDomain()) {
      return variable.getLB();
    }
    int value = of(variable);
    return variable.contains(value) ? value : variable.previousValue(value);
  }

  /** A value below the upper bound, so that both halves are smaller. */
  public int cut(IntVar variable) {
    return Math.min(of(variable), variable.getUB() - 1);
  }
}
