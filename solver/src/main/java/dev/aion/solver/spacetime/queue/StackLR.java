package dev.aion.solver.spacetime.queue;

/** Depth first, from left to right. */
public final class StackLR extends Linear {
  public StackLR() {
    super(true, true);
  }
}
