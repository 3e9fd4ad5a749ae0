package dev.aion.solver.msvl.compiled;

/** Gives up compiling a shape, whose states the reducer then does. */
final class TooComplex extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TooComplex() {
    super(null, null, false, false);
  }
}
