package dev.aion.solver.qchr.runtime;

/**
 * Work that remains. Compiled code runs on the Java stack, and makes frames only while that stack
 * is being unwound. Once linked a frame never changes, so backtracking can run it again.
 */
public abstract class Frame {
  Frame next;

  /** Does the work and returns one of {@link Machine}'s statuses. */
  public abstract int run(int depth);
}
