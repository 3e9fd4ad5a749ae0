package dev.aion.solver.stream.propagation;

/** The result is the operand's absolute value. */
final class Absolute extends Propagator {
  Absolute(int result, int operand) {
    super(result, operand);
  }

  @Override
  boolean propagate(Store store) {
    long low = store.low[operands[0]];
    long high = store.high[operands[0]];
    if (!store.narrow(result, low > 0 ? low : high < 0 ? -high : 0, high > -low ? high : -low)) {
      return false;
    }
    long least = store.low[result];
    long most = store.high[result];
    return store.narrow(operands[0], low > -least ? least : -most, high < least ? -least : most);
  }
}
