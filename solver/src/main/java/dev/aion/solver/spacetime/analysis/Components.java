package dev.aion.solver.spacetime.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tarjan's strongly connected components, of a graph given by the edges into each step. */
final class Components {
  private final Map<Step, List<Edge>> graph;
  private final Map<Step, Integer> low = new HashMap<>();
  private final List<Step> stack = new ArrayList<>();
  private final List<List<Step>> found = new ArrayList<>();

  Components(Map<Step, List<Edge>> graph) {
    this.graph = graph;
  }

  /** Each comes after those that it depends on, and otherwise as early as in the text. */
  List<List<Step>> inOrder() {
    graph.keySet().forEach(this::visit);
    return found;
  }

  private int visit(Step step) {
    if (!low.containsKey(step)) {
      int height = stack.size();
      stack.add(step);
      low.put(step, height);
      for (Edge edge : graph.get(step)) {
        low.put(step, Math.min(visit(edge.from()), low.get(step)));
      }
      if (low.get(step) == height) {
        List<Step> component = stack.subList(height, stack.size());
        found.add(component.stream().sorted(Comparator.comparing(each -> each.index)).toList());
        component.forEach(each -> low.put(each, Integer.MAX_VALUE));
        component.clear();
      }
    }
    return low.get(step);
  }

  /** A shortest cycle through the component's first step, in the order of its edges. */
  static List<Edge> cycle(Map<Step, List<Edge>> graph, List<Step> component) {
    Step first = component.get(0);
    Map<Step, Edge> onward = new HashMap<>();
    Deque<Step> queue = new ArrayDeque<>(List.of(first));
    while (!onward.containsKey(first)) {
      for (Edge edge : graph.get(queue.remove())) {
        if (onward.putIfAbsent(edge.from(), edge) == null) {
          queue.add(edge.from());
        }
      }
    }
    List<Edge> cycle = new ArrayList<>(List.of(onward.get(first)));
    while (cycle.get(cycle.size() - 1).to() != first) {
      cycle.add(onward.get(cycle.get(cycle.size() - 1).to()));
    }
    return cycle;
  }
}
