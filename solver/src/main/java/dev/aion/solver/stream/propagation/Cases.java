package dev.aion.solver.stream.propagation;

import java.util.Arrays;

/**
 * The operands, one for each level, must lead through a diagram to true. Only the part of the
 * diagram within their intervals is visited, however many constraints it stands for.
 */
final class Cases extends Propagator {
  private final Diagram root;
  private final long[] visitedIn;
  private final boolean[] supported;
  private final long[] least;
  private final long[] most;

  /** A difference array: its prefix sums count the live edges that skip each level. */
  private final int[] skips;

  private long visit;

  /** The result is the constant 1. */
  Cases(int result, int[] subjects, Diagram root, int size) {
    super(result, subjects);
    this.root = root;
    visitedIn = new long[size];
    supported = new boolean[size];
    least = new long[subjects.length];
    most = new long[subjects.length];
    skips = new int[subjects.length + 1];
  }

  @Override
  boolean isIdempotent() {
    return true;
  }

  @Override
  boolean propagate(Store store) {
    visit++;
    Arrays.fill(least, Long.MAX_VALUE);
    Arrays.fill(most, Long.MIN_VALUE);
    Arrays.fill(skips, 0);
    if (!follow(store, -1, root)) {
      return false;
    }
    int skipping = 0;
    for (int level = 0; level < operands.length; level++) {
      skipping += skips[level];
      if (skipping == 0 && !store.narrow(operands[level], least[level], most[level])) {
        return false;
      }
    }
    return true;
  }

  private boolean follow(Store store, int fromLevel, Diagram node) {
    if (node.level != Diagram.LEAF && visitedIn[node.id] != visit) {
      visitedIn[node.id] = visit;
      supported[node.id] = branch(store, node);
    }
    if (node.id != 1 && !supported[node.id]) {
      return false;
    }
    skips[fromLevel + 1]++;
    skips[Math.min(node.level, operands.length)]--;
    return true;
  }

  private boolean branch(Store store, Diagram node) {
    int level = node.level;
    long from = store.low[operands[level]];
    long high = store.high[operands[level]];
    int edge = Arrays.binarySearch(node.upTo, from);
    boolean any = false;
    for (edge = edge < 0 ? -edge - 1 : edge; from <= high; edge++) {
      long to = Math.min(high, node.upTo[edge]);
      if (follow(store, level, node.children[edge])) {
        any = true;
        least[level] = Math.min(least[level], from);
        most[level] = Math.max(most[level], to);
      }
      from = to + 1;
    }
    return any;
  }
}
