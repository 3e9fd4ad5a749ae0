package dev.aion.solver.stream.propagation;

/**
 * A node of an ordered decision diagram over integers. Edge i takes the values above {@code
 * upTo[i-1]} and at most {@code upTo[i]}; the last bound is {@link Long#MAX_VALUE}.
 */
final class Diagram {
  /** The level of the two leaves. */
  static final int LEAF = Integer.MAX_VALUE;

  final int id;
  final int hash;
  final int level;
  final long[] upTo;
  final Diagram[] children;

  /** Ids 0 and 1 are the leaves false and true. */
  Diagram(int id, int hash, int level, long[] upTo, Diagram[] children) {
    this.hash = hash;
    this.id = id;
    this.level = level;
    this.upTo = upTo;
    this.children = children;
  }

  /** Whether it has this level, and the edges between two positions of the arrays. */
  boolean is(int otherLevel, long[] ends, Diagram[] targets, int from, int to) {
    boolean same = level == otherLevel && children.length == to - from;
    for (int edge = 0; same && edge < children.length; edge++) {
      same = upTo[edge] == ends[from + edge] && children[edge] == targets[from + edge];
    }
    return same;
  }
}
