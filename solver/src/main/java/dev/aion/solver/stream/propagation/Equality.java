package dev.aion.solver.stream.propagation;

/** The result says whether two operands are equal, or whether they differ. */
final class Equality extends Propagator {
  private final long whenEqual;

  Equality(int result, int left, int right, boolean negated) {
    super(result, left, right);
    whenEqual = negated ? 0 : 1;
  }

  @Override
  boolean isIdempotent() {
    return true;
  }

  @Override
  boolean propagate(Store store) {
    long[] low = store.low;
    long[] high = store.high;
    int left = operands[0];
    int right = operands[1];
    if (high[left] < low[right] || high[right] < low[left]) {
      return store.narrow(result, 1 - whenEqual, 1 - whenEqual);
    }
    boolean leftFixed = low[left] == high[left];
    boolean rightFixed = low[right] == high[right];
    if (leftFixed && rightFixed) {
      return store.narrow(result, whenEqual, whenEqual);
    }
    if (low[result] != high[result]) {
      return true;
    }
    if (low[result] == whenEqual) {
      return store.equate(left, right);
    }
    return leftFixed
        ? store.exclude(right, low[left])
        : !rightFixed || store.exclude(left, low[right]);
  }
}
