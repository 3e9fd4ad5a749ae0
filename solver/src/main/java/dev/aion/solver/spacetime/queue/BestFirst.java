package dev.aion.solver.spacetime.queue;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntSupplier;
import org.chocosolver.solver.variables.IntVar;

/**
 * Visits first the children of the node that had the least cost at the end of its instant. Among
 * equals it goes depth first, from left to right.
 */
public final class BestFirst implements Queueing {
  private final IntSupplier cost;

  private record Entry<N>(int cost, long age, N node) {}

  /** The cost is a lattice's value, or any function of the present node. */
  public BestFirst(IntSupplier cost) {
    this.cost = cost;
  }

  /** The cost is the variable's lower bound. */
  public BestFirst(IntVar objective) {
    this((IntSupplier) objective::getLB);
  }

  @Override
  public <N> Frontier<N> open() {
    Queue<Entry<N>> entries =
        new PriorityQueue<>(
            Comparator.<Entry<N>>comparingInt(Entry::cost).thenComparingLong(Entry::age));
    return new Frontier<>() {
      private long age;

      @Override
      public void push(List<N> children) {
        int parent = cost.getAsInt();
        for (int at = children.size() - 1; at >= 0; at--) {
          entries.add(new Entry<>(parent, age--, children.get(at)));
        }
      }

      @Override
      public N pop() {
        return entries.remove().node();
      }

      @Override
      public boolean isEmpty() {
        return entries.isEmpty();
      }
    };
  }
}
