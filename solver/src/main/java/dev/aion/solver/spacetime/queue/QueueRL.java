package dev.aion.solver.spacetime.queue;

/** Breadth first, from right to left. */
public final class QueueRL extends Linear {
  /** The order, which holds no nodes itself. */
  public QueueRL() {
    super(false, false);
  }
}
