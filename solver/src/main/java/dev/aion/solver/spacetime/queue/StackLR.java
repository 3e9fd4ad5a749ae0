package dev.aion.solver.spacetime.queue;

/** Depth first, from left to right. */
public final class StackLR extends Linear {
  /** The order, which holds no nodes itself. */
  public StackLR() {
    super(true, true);
  }
}
