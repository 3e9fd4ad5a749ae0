package dev.aion.solver.qchr.runtime;

import java.util.function.IntUnaryOperator;

/**
 * Work that remains. Compiled code runs on the Java stack, and makes frames only while that stack
 * is being unwound. Once linked a frame never changes, so backtracking can run it again.
 */
public abstract class Frame {
  Frame next;

  /** Does the work and returns one of {@link Machine}'s statuses. */
  public abstract int run(int depth);

  /** The work of a function from the depth to a status. */
  public static Frame of(IntUnaryOperator work) {
    return new Frame() {
      @Override
      public int run(int depth) {
        return work.applyAsInt(depth);
      }
    };
  }
}
