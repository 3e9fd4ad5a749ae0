package dev.aion.solver;

/** Every unbounded loop polls one of these. */
@FunctionalInterface
public interface Cancellation {
  /** Lets the work run to its end. */
  Cancellation NEVER = () -> {};

  /** Throws, unchecked, if the work should stop. Cheap enough for an inner loop. */
  void poll();
}
