package dev.aion.solver.spacetime.model;

/** Ends the analysis of a process that is too large for it. */
public final class TooComplex extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The reason completes the sentence "This process is too large to check: ...". */
  public TooComplex(String reason) {
    super(reason, null, false, false);
  }
}
