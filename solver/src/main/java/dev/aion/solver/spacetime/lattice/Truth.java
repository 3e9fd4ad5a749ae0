package dev.aion.solver.spacetime.lattice;

import java.util.Locale;

/** An answer of strong Kleene logic. The constants are in the order of the lattice {@link ES}. */
public enum Truth {
  UNKNOWN,
  TRUE,
  FALSE;

  public static Truth of(boolean holds) {
    return holds ? TRUE : FALSE;
  }

  public static Truth of(ES value) {
    return value.truth();
  }

  public static Truth of(Truth value) {
    return value;
  }

  public Truth not() {
    return this == UNKNOWN ? UNKNOWN : of(this == FALSE);
  }

  public Truth and(Truth other) {
    return this == FALSE || other == TRUE ? this : other;
  }

  public Truth or(Truth other) {
    return not().and(other.not()).not();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
