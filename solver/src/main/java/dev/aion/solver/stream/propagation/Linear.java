package dev.aion.solver.stream.propagation;

/** The result is the sum of the first operands, less the sum of the rest. */
final class Linear extends Propagator {
  private final int added;

  Linear(int result, int[] operands, int added) {
    super(result, operands);
    this.added = added;
  }

  @Override
  boolean isIdempotent() {
    return true;
  }

  @Override
  boolean propagate(Store store) {
    long[] low = store.low;
    long[] high = store.high;
    long least = 0;
    long most = 0;
    long widest = 0;
    for (int at = 0; at < operands.length; at++) {
      long from = low[operands[at]];
      long to = high[operands[at]];
      least += at < added ? from : -to;
      most += at < added ? to : -from;
      widest = Math.max(widest, to - from);
    }
    if (!store.narrow(result, least, most)) {
      return false;
    }

    // How far one summand may rise from its least value, or fall from its greatest.
    long rise = high[result] - least;
    long fall = most - low[result];
    if (rise >= widest && fall >= widest) {
      return true;
    }
    for (int at = 0; at < operands.length; at++) {
      int node = operands[at];
      boolean plus = at < added;
      if (!store.narrow(
          node, high[node] - (plus ? fall : rise), low[node] + (plus ? rise : fall))) {
        return false;
      }
    }
    return true;
  }
}
