package dev.aion.solver.stream.propagation;

import java.util.Arrays;

/**
 * A node of an ordered decision diagram over integers. Edge i takes the values above {@code
 * upTo[i-1]} and at most {@code upTo[i]}; the last bound is {@link Long#MAX_VALUE}.
 */
final class Diagram {
  /** The level of the two leaves. */
  static final int LEAF = Integer.MAX_VALUE;

  final int id;
  final int level;
  final long[] upTo;
  final Diagram[] children;

  /** Ids 0 and 1 are the leaves false and true. */
  Diagram(int id, int level, long[] upTo, Diagram[] children) {
    this.id = id;
    this.level = level;
    this.upTo = upTo;
    this.children = children;
  }

  /** Nodes are equal if they branch alike to identical children. */
  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Diagram node)
        || level != node.level
        || !Arrays.equals(upTo, node.upTo)) {
      return false;
    }
    for (int edge = 0; edge < children.length; edge++) {
      if (children[edge] != node.children[edge]) {
        return false;
      }
    }
    return level != LEAF || id == node.id;
  }

  @Override
  public int hashCode() {
    int hash = level;
    for (int edge = 0; edge < children.length; edge++) {
      hash = (hash * 1_000_003 + (int) upTo[edge]) * 1_000_003 + children[edge].id;
    }
    return hash;
  }
}
