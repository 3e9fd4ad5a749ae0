package dev.aion.solver.spacetime.queue;

/** Breadth first, from left to right. */
public final class QueueLR extends Linear {
  public QueueLR() {
    super(false, true);
  }
}
