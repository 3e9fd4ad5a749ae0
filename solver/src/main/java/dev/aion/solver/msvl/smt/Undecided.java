package dev.aion.solver.msvl.smt;

/** Ends a run that has reached one of its limits with the question still open. */
public final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message is a sentence for the user. */
  public Undecided(String message) {
    super(message, null, false, false);
  }
}
