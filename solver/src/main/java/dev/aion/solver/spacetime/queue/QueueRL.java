package dev.aion.solver.spacetime.queue;

/** Breadth first, from right to left. */
public final class QueueRL extends Linear {
  public QueueRL() {
    super(false, false);
  }
}
