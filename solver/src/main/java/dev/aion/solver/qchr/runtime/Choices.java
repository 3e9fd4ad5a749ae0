package dev.aion.solver.qchr.runtime;

/**
 * The stack of choice points: for each, the work to try instead, and the mark to go back to first.
 */
public final class Choices {
  private final Trail trail;
  private Choice newest = new Choice(null, 0, null);

  /** A choice point. Without an alternative, going back to it only goes further back. */
  public static final class Choice {
    Frame alternative;
    final int mark;
    final Choice earlier;

    Choice(Frame alternative, int mark, Choice earlier) {
      this.alternative = alternative;
      this.mark = mark;
      this.earlier = earlier;
    }
  }

  Choices(Trail trail) {
    this.trail = trail;
  }

  /** A barrier for {@link #cut}. */
  public Choice newest() {
    return newest;
  }

  /** The barrier from before the newest choice. */
  public Choice previous() {
    return newest.earlier;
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

  /** Drops one choice point's alternative, and leaves those of the newer ones. */
  public void soften(Choice choice) {
    choice.alternative = null;
    if (choice == newest) {
      cut(choice.earlier);
    }
  }
}
