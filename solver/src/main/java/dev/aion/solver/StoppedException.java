package dev.aion.solver;

/** Unwinds an engine that has been asked to stop. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Stop reason;

  /** No stack trace is taken: stopping is not a fault. */
  public StoppedException(Stop reason) {
    super(reason.message(), null, false, false);
    this.reason = reason;
  }

  /** Why the engine stopped. */
  public Stop reason() {
    return reason;
  }
}
