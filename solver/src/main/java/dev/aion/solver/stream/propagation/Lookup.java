package dev.aion.solver.stream.propagation;

import dev.aion.solver.stream.model.Interval;
import dev.aion.solver.stream.model.Table;
import java.util.Arrays;

/**
 * The result is the table's cell at the operands. Out of range it is the table's least value, which
 * a guard keeps from being seen.
 */
final class Lookup extends Propagator {
  /** With more candidate cells than this, search narrows the indices first. */
  private static final long SCAN_LIMIT = 1 << 14;

  private final Table table;
  private final long[] size;
  private final long[] from;
  private final long[] to;
  private final long[] index;
  private final long[] least;
  private final long[] most;
  private long leastValue;
  private long mostValue;

  Lookup(int result, int[] indices, Table table) {
    super(result, indices);
    this.table = table;
    size = table.dimensions().stream().mapToLong(Interval::size).toArray();
    from = new long[indices.length];
    to = new long[indices.length];
    index = new long[indices.length];
    least = new long[indices.length];
    most = new long[indices.length];
  }

  @Override
  boolean isIdempotent() {
    return true;
  }

  @Override
  boolean propagate(Store store) {
    boolean mayBeOutside = false;
    long candidates = 1;
    for (int at = 0; at < operands.length; at++) {
      from[at] = Math.max(0, store.low[operands[at]]);
      to[at] = Math.min(size[at] - 1, store.high[operands[at]]);
      mayBeOutside |= from[at] != store.low[operands[at]] || to[at] != store.high[operands[at]];
      candidates *= Math.max(0, to[at] - from[at] + 1);
    }
    if (candidates > SCAN_LIMIT) {
      return true;
    }
    scan(store, candidates);
    long fallback = table.values().low();
    if (mayBeOutside && store.low[result] == fallback) {
      return store.narrow(result, fallback, Math.max(fallback, mostValue));
    }
    boolean consistent = store.narrow(result, leastValue, mostValue);
    for (int at = 0; consistent && at < operands.length; at++) {
      consistent = store.narrow(operands[at], least[at], most[at]);
    }
    return consistent;
  }

  /** Finds the hull of the candidate cells that lie in the result's interval. */
  private void scan(Store store, long candidates) {
    leastValue = Long.MAX_VALUE;
    mostValue = Long.MIN_VALUE;
    Arrays.fill(least, Long.MAX_VALUE);
    Arrays.fill(most, Long.MIN_VALUE);
    System.arraycopy(from, 0, index, 0, index.length);
    for (long visited = 0; visited < candidates; visited++) {
      long position = 0;
      for (int at = 0; at < index.length; at++) {
        position = position * size[at] + index[at];
      }
      long value = table.cell((int) position);
      if (value >= store.low[result] && value <= store.high[result]) {
        leastValue = Math.min(leastValue, value);
        mostValue = Math.max(mostValue, value);
        for (int at = 0; at < index.length; at++) {
          least[at] = Math.min(least[at], index[at]);
          most[at] = Math.max(most[at], index[at]);
        }
      }
      for (int at = index.length - 1; at >= 0 && ++index[at] > to[at]; at--) {
        index[at] = from[at];
      }
    }
  }
}
