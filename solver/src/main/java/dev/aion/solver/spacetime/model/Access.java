package dev.aion.solver.spacetime.model;

/** One mention of a variable. */
public record Access(Variable variable, Mode mode, Growth growth, Place place) {
  /** What is done with it. The first three are in the order in which an instant runs them. */
  public enum Mode {
    WRITE,
    READWRITE,
    READ,
    /** A read of the value with which the instant began. */
    PAST,
    /** The variable is handed over, as to a {@code ref}. */
    NONE;

    public boolean isOrdered() {
      return compareTo(READ) <= 0;
    }

    public boolean writes() {
      return compareTo(READWRITE) <= 0;
    }
  }

  /** On which side of a condition the variable may still grow without changing the outcome. */
  public enum Growth {
    NEVER,
    THEN,
    ELSE;

    public Growth opposite() {
      return this == NEVER ? NEVER : this == THEN ? ELSE : THEN;
    }
  }
}
