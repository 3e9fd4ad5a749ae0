package dev.aion.solver.stream.propagation;

/** The result is the sum of the first operands, less the sum of the rest. */
final class Linear extends Propagator {
  private final int added;

  Linear(int result, int[] operands, int added) {
    super(result, operands);
    this.added = added;
  }

  @Override
  boolean propagate(Store store) {
    long[] low = store.low;
    long[] high = store.high;
    long least = 0;
    long most = 0;
    for (int at = 0; at < operands.length; at++) {
      least += at < added ? low[operands[at]] : -high[operands[at]];
      most += at < added ? high[operands[at]] : -low[operands[at]];
    }
    if (!store.narrow(result, least, most)) {
      return false;
    }
    if (low[result] == least && high[result] == most) {
      return true;
    }
    // How far one summand may rise from its least value, or fall from its greatest.
    long rise = high[result] - least;
    long fall = most - low[result];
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
