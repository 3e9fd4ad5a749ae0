package dev.aion.solver.spacetime.queue;

import java.util.List;

/** The order in which open nodes are visited. It holds no nodes, so searches may share one. */
public interface Queueing {
  /** The open nodes of one search. */
  interface Frontier<N> {
    /** Adds one node's children, given from left to right, at the end of that node's instant. */
    void push(List<N> children);

    N pop();

    boolean isEmpty();

    /** Hears that in {@code par tree <> bound end}, the bound pruned what the tree did not. */
    default void cut() {}
  }

  /** A frontier without nodes. */
  <N> Frontier<N> open();
}
