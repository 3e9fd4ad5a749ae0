package dev.aion.solver.spacetime.queue;

/** Breadth first, from left to right. */
public final class QueueLR extends Linear {
  /** The order, which holds no nodes itself. */
  public QueueLR() {
    super(false, true);
  }
}
