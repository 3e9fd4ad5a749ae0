package dev.aion.solver.msvl.temporal;

/** A compound statement that waits to see whether its inner intervals end in this state. */
interface Junction extends Part {
  /** Does what the decisions so far allow; true if nothing is left to wait for. */
  boolean advance(Reducer reducer);
}
