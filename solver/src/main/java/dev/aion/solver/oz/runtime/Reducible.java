package dev.aion.solver.oz.runtime;

import dev.aion.solver.oz.store.Actor;

/** An actor that the machine resumes: every kind but a propagator. */
public abstract class Reducible extends Actor {
  protected Reducible(Object[] parts) {
    super(parts);
  }

  /** Tries to reduce. It must be harmless when nothing has changed. */
  protected abstract void resume(Machine machine);
}
