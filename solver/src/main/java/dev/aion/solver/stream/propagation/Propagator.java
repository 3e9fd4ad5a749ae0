package dev.aion.solver.stream.propagation;

/**
 * Narrows the intervals of a result and its operands in both directions. Once the operands are
 * fixed, it must fix the result to the exact value. It runs again when it has changed any of them,
 * unless it is idempotent.
 */
abstract class Propagator {
  final int result;
  final int[] operands;

  Propagator(int result, int... operands) {
    this.result = result;
    this.operands = operands;
  }

  /** Returns false if an interval became empty. */
  abstract boolean propagate(Store store);

  /** Whether a second run in a row would change nothing, given that its nodes are distinct. */
  boolean isIdempotent() {
    return false;
  }
}
