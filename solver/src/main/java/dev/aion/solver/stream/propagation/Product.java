package dev.aion.solver.stream.propagation;

/** The result is the product of two operands. */
final class Product extends Propagator {
  Product(int result, int left, int right) {
    super(result, left, right);
  }

  @Override
  boolean propagate(Store store) {
    int left = operands[0];
    int right = operands[1];
    long a = store.low[left] * store.low[right];
    long b = store.low[left] * store.high[right];
    long c = store.high[left] * store.low[right];
    long d = store.high[left] * store.high[right];
    return narrowToHull(store, result, a, b, c, d)
        && divide(store, left, right)
        && divide(store, right, left);
  }

  static boolean narrowToHull(Store store, int node, long a, long b, long c, long d) {
    return store.narrow(
        node, Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }

  private boolean divide(Store store, int factor, int other) {
    if (store.is(result, true) && !store.exclude(factor, 0)) {
      return false;
    }
    if (!store.is(other, true)) {
      return true;
    }
    long low = store.low[result];
    long high = store.high[result];
    long small = store.low[other];
    long large = store.high[other];
    // A rounded-up quotient is the negated, rounded-down quotient of the negation.
    return store.narrow(
        factor, -greatest(-high, -low, small, large), greatest(low, high, small, large));
  }

  private static long greatest(long low, long high, long small, long large) {
    long dividend = small > 0 ? high : low;
    return Math.max(Math.floorDiv(dividend, small), Math.floorDiv(dividend, large));
  }
}
