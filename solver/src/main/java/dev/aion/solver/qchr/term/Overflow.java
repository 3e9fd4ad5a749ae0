package dev.aion.solver.qchr.term;

/** An integer has outgrown the 64 bits that the code was compiled for. */
public final class Overflow extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** No stack trace is taken: the run starts again with integers of any size. */
  public Overflow() {
    super(null, null, false, false);
  }
}
