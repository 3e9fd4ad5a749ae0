package dev.aion.solver.qchr.interpreter;

/** Carries, as its cause, whatever a model's Java threw when an interpreted goal called it. */
public final class HostFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public HostFailure(Throwable cause) {
    super(null, cause, false, false);
  }
}
