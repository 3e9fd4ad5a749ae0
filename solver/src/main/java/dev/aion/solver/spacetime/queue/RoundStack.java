package dev.aion.solver.spacetime.queue;

import java.util.List;

/**
 * The order of {@link StackLR}, for one round of a restart. It searches {@code par tree <> bound
 * end}, and notes whether a wider bound would have visited more.
 */
public final class RoundStack implements Queueing {
  private boolean cut;

  /** A stack that has seen no cut. */
  public RoundStack() {}

  /** Whether the bound pruned a branch that the tree did not prune itself. */
  public boolean wasCut() {
    return cut;
  }

  @Override
  public <N> Frontier<N> open() {
    Frontier<N> nodes = new StackLR().open();
    return new Frontier<>() {
      @Override
      public void push(List<N> children) {
        nodes.push(children);
      }

      @Override
      public N pop() {
        return nodes.pop();
      }

      @Override
      public boolean isEmpty() {
        return nodes.isEmpty();
      }

      @Override
      public void cut() {
        cut = true;
      }
    };
  }

  @Override
  public String toString() {
    return cut ? "cut" : "not cut";
  }
}
