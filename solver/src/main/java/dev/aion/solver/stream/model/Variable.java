package dev.aion.solver.stream.model;

/** A stream over an interval of integers. Two variables are the same only if identical. */
public final class Variable {
  /** Who chooses a variable's values, and whether solutions show them. */
  public enum Role {
    /** Chosen by the solver or the controller. */
    OUTPUT,
    /** Chosen by the controller's opponent. */
    INPUT,
    /** Determined by the others, and left out of solutions. */
    AUXILIARY
  }

  private final String name;
  private final Interval alphabet;
  private final Role role;

  /**
   * A new variable.
   *
   * @throws IllegalArgumentException if the alphabet is empty or exceeds {@link Term#LIMIT}
   */
  public Variable(String name, Interval alphabet, Role role) {
    if (!new Interval(-Term.LIMIT, Term.LIMIT).contains(alphabet) || alphabet.size() == 0) {
      throw new IllegalArgumentException("The alphabet of " + name + " is " + alphabet);
    }
    this.name = name;
    this.alphabet = alphabet;
    this.role = role;
  }

  /** The name, with its indices for an element of an array: {@code x[2]}. */
  public String name() {
    return name;
  }

  /** The values that it may take at any time. */
  public Interval alphabet() {
    return alphabet;
  }

  /** Who chooses its values, and whether solutions show them. */
  public Role role() {
    return role;
  }

  @Override
  public String toString() {
    return name;
  }
}
