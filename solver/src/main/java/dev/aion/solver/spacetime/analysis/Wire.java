package dev.aion.solver.spacetime.analysis;

/**
 * A Boolean of one instant.
 *
 * @param index among those of its kind
 * @param formula the paths on which it is true
 */
public record Wire(Kind kind, int index, boolean negated, int formula) {
  static final Wire FALSE = new Wire(Kind.CONSTANT, 0, true, Bdd.FALSE);
  static final Wire TRUE = new Wire(Kind.CONSTANT, 0, false, Bdd.TRUE);

  /** A register is set by the instant before, and a computed wire by a gate or a test. */
  public enum Kind {
    CONSTANT,
    REGISTER,
    COMPUTED
  }

  boolean isFalse() {
    return formula == Bdd.FALSE;
  }
}
