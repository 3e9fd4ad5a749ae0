package dev.aion.solver.stream.propagation;

/**
 * Narrows the intervals of a result and its operands in both directions. Once the operands are
 * fixed, it must fix the result to the exact value. It runs again when it changes an operand, but
 * not when it changes its own result.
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
}
