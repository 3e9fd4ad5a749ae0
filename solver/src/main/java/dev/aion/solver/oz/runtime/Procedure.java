package dev.aion.solver.oz.runtime;

import dev.aion.solver.oz.store.Opaque;

/** A value that can be applied. */
public interface Procedure extends Opaque {
  int arity();

  /** The name to show; perhaps empty. */
  String name();

  /** Starts the application. The arguments are as many as the arity, and are not changed. */
  void apply(Machine machine, Object[] arguments);

  @Override
  default String description() {
    return ("procedure " + name()).strip() + "/" + arity();
  }
}
