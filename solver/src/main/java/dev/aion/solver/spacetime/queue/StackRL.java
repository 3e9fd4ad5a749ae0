package dev.aion.solver.spacetime.queue;

/** Depth first, from right to left. */
public final class StackRL extends Linear {
  /** The order, which holds no nodes itself. */
  public StackRL() {
    super(true, false);
  }
}
