package dev.aion.solver.spacetime.queue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The four orders that look only at a node's age and at its place among its siblings. */
public abstract class Linear implements Queueing {
  private final boolean newestFirst;
  private final boolean leftFirst;

  Linear(boolean newestFirst, boolean leftFirst) {
    this.newestFirst = newestFirst;
    this.leftFirst = leftFirst;
  }

  @Override
  public final <N> Frontier<N> open() {
    Deque<N> nodes = new ArrayDeque<>();
    return new Frontier<>() {
      @Override
      public void push(List<N> children) {
        int count = children.size();
        for (int at = 0; at < count; at++) {
          nodes.addLast(children.get(newestFirst == leftFirst ? count - 1 - at : at));
        }
      }

      @Override
      public N pop() {
        return newestFirst ? nodes.removeLast() : nodes.removeFirst();
      }

      @Override
      public boolean isEmpty() {
        return nodes.isEmpty();
      }
    };
  }
}
