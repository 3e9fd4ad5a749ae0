package dev.aion.solver.spacetime.queue;

/** Depth first, from right to left. */
public final class StackRL extends Linear {
  public StackRL() {
    super(true, false);
  }
}
