package dev.aion.solver.oz.store;

/** A value that has no notation, such as a procedure. */
public interface Opaque {
  /** What is printed for it, between angle brackets. */
  String description();
}
