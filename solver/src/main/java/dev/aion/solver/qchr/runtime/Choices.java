package dev.aion.solver.qchr.runtime;

/**
 * The stack of choice points: for each, the work to try instead, and the mark to go back to first.
 */
public final class Choices {
  private final Trail trail;
  private Choice newest;

  /** A choice point. */
  public record Choice(Frame alternative, int mark, Choice earlier) {}

  Choices(Trail trail) {
    this.trail = trail;
  }

  /** A barrier for {@link #cut}; null if there is no choice point. */
  public Choice newest() {
    return newest;
  }

  void push(Frame alternative) {
    newest = new Choice(alternative, trail.mark(), newest);
  }

  /** Goes back to the newest choice point, drops it, and returns its alternative. */
  Frame backtrack() {
    Choice taken = newest;
    trail.undo(taken.mark);
    cut(taken.earlier);
    return taken.alternative;
  }

  /** Drops the choice points that are newer than the barrier, and keeps what was done since. */
  public void cut(Choice barrier) {
    for (; newest != barrier; newest = newest.earlier) {
      trail.release(newest.mark);
    }
  }
}
