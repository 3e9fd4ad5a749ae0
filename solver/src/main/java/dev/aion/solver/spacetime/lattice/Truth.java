package dev.aion.solver.spacetime.lattice;

import java.util.Locale;

/** An answer of strong Kleene logic. The constants are in the order of the lattice {@link ES}. */
public enum Truth {
  UNKNOWN,
  TRUE,
  FALSE;

  /** True or false. */
  public static Truth of(boolean holds) {
    return holds ? TRUE : FALSE;
  }

  /** What the element knows. */
  public static Truth of(ES value) {
    return value.truth();
  }

  /** The answer itself, so that generated code can ask this of any condition. */
  public static Truth of(Truth value) {
    return value;
  }

  /** The operands and connectives that stand before the rest of a long condition. */
  public interface Link {
    /** The value of the condition from here on. */
    Truth before(Truth rest);
  }

  /** The value of a condition that is made of these links, and then ends in the last operand. */
  public static Truth chain(Truth last, Link... links) {
    Truth value = last;
    for (int at = links.length - 1; at >= 0; at--) {
      value = links[at].before(value);
    }
    return value;
  }

  /** Swaps true and false. */
  public Truth not() {
    return this == UNKNOWN ? UNKNOWN : of(this == FALSE);
  }

  /** False if either is, and true if both are. */
  public Truth and(Truth other) {
    return this == FALSE || other == TRUE ? this : other;
  }

  /** True if either is, and false if both are. */
  public Truth or(Truth other) {
    return not().and(other.not()).not();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
