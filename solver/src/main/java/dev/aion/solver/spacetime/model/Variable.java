package dev.aion.solver.spacetime.model;

/**
 * One variable of an inlined process. Every {@code ref} to it is this same record.
 *
 * @param name with the modules that lead to it, as in {@code counter.depth}
 * @param initial an expression; empty for a parameter of a process that is checked on its own
 */
public record Variable(int id, String name, String type, Memory memory, Code initial) {
  /** Its name without the modules. */
  public String shortName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Variable variable && variable.id == id;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
