package dev.aion.solver.stream.propagation;

/** The result says whether the left operand is at most, or less than, the right. */
final class Ordering extends Propagator {
  private final long gap;

  Ordering(int result, int left, int right, boolean strict) {
    super(result, left, right);
    gap = strict ? 1 : 0;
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
    if (high[left] + gap <= low[right]) {
      return store.narrow(result, 1, 1);
    }
    if (low[left] + gap > high[right]) {
      return store.narrow(result, 0, 0);
    }
    if (low[result] == 1) {
      return store.narrow(left, low[left], high[right] - gap)
          && store.narrow(right, low[left] + gap, high[right]);
    }
    return high[result] == 1
        || store.narrow(left, low[right] - gap + 1, high[left])
            && store.narrow(right, low[right], high[left] + gap - 1);
  }
}
