package dev.aion.solver.msvl.verification;

import dev.aion.solver.Cancellation;
import dev.aion.solver.collect.IntList;
import java.util.Arrays;

/** The strongly connected components of a graph, by Gabow's path-based algorithm. */
final class Components {
  private Components() {}

  /**
   * For each node that 0 reaches, one node of its component. A node's targets start at its first.
   */
  static int[] of(IntList firsts, IntList targets, Cancellation cancellation) {
    int[] components = new int[firsts.size() - 1];
    Arrays.fill(components, -1);
    int[] heights = new int[components.length];
    int[] cursors = firsts.toArray();
    IntList path = new IntList();
    IntList undecided = new IntList();
    IntList roots = new IntList();
    for (path.add(0); !path.isEmpty(); ) {
      int node = path.get(path.size() - 1);
      if (heights[node] == 0) {
        cancellation.poll();
        undecided.add(node);
        heights[node] = undecided.size();
        roots.add(heights[node]);
      }
      if (cursors[node] < firsts.get(node + 1)) {
        int target = targets.get(cursors[node]++);
        if (heights[target] == 0) {
          path.add(target);
        }
        while (heights[target] > 0
            && components[target] < 0
            && roots.get(roots.size() - 1) > heights[target]) {
          roots.removeLast();
        }
      } else if (heights[path.removeLast()] == roots.get(roots.size() - 1)) {
        roots.removeLast();
        while (undecided.size() >= heights[node]) {
          components[undecided.removeLast()] = node;
        }
      }
    }
    return components;
  }
}
