package dev.aion.solver.spacetime.analysis;

/**
 * Control arriving somewhere.
 *
 * @param after the step that it comes from; null at the start of the instant
 */
record Signal(Wire wire, Step after) {
  static final Signal NEVER = new Signal(Wire.FALSE, null);
  static final Signal START = new Signal(Wire.TRUE, null);
}
