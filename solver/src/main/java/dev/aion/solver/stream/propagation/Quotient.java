package dev.aion.solver.stream.propagation;

/** Division that truncates. It gives 0 for a zero divisor, which a guard keeps from being seen. */
final class Quotient extends Propagator {
  Quotient(int result, int dividend, int divisor) {
    super(result, dividend, divisor);
  }

  @Override
  boolean propagate(Store store) {
    long low = store.low[operands[0]];
    long high = store.high[operands[0]];
    long small = store.low[operands[1]];
    long large = store.high[operands[1]];
    if (small <= 0 && large >= 0) {
      long magnitude = small == large ? 0 : Math.max(-low, high);
      return store.narrow(result, -magnitude, magnitude);
    }
    if (!Product.narrowToHull(
        store, result, low / small, low / large, high / small, high / large)) {
      return false;
    }
    if (small != large) {
      return true;
    }
    long least = (small > 0 ? store.low[result] : store.high[result]) * small;
    long most = (small > 0 ? store.high[result] : store.low[result]) * small;
    long slack = Math.abs(small) - 1;
    return store.narrow(
        operands[0], least > 0 ? least : least - slack, most < 0 ? most : most + slack);
  }
}
