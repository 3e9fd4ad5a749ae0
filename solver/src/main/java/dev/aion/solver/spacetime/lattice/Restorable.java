package dev.aion.solver.spacetime.lattice;

/** A value that a {@code world_line} variable can hold. */
public interface Restorable<S> {
  /** The present state, which later changes must leave alone. */
  S save();

  /** Returns to a saved state. States come back in any order, and more than once. */
  void restore(S state);
}
