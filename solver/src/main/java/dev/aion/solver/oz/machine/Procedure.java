package dev.aion.solver.oz.machine;

/** A value that can be applied. */
interface Procedure {
  int arity();

  /** The name to show; perhaps empty. */
  String name();

  /** Starts the application. The arguments are as many as the arity, and are not changed. */
  void apply(Machine machine, Object[] arguments);
}
