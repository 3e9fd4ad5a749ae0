package dev.aion.solver.stream.propagation;

/** The remainder of {@link Quotient}; 0 for a zero divisor. */
final class Remainder extends Propagator {
  Remainder(int result, int dividend, int divisor) {
    super(result, dividend, divisor);
  }

  @Override
  boolean propagate(Store store) {
    long low = store.low[operands[0]];
    long high = store.high[operands[0]];
    long small = store.low[operands[1]];
    long large = store.high[operands[1]];
    if (small == large && small != 0 && low / small == high / small) {
      long multiple = low - low % small;
      return store.narrow(result, low - multiple, high - multiple)
          && store.narrow(operands[0], store.low[result] + multiple, store.high[result] + multiple);
    }
    long largest = Math.max(0, Math.max(-small, large) - 1);
    return store.narrow(
        result, Math.min(0, Math.max(low, -largest)), Math.max(0, Math.min(high, largest)));
  }
}
