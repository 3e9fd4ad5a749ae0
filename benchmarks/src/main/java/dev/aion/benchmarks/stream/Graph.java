package dev.aion.benchmarks.stream;

import dev.aion.solver.collect.Groups;
import dev.aion.solver.collect.IntList;

/**
 * What the special-purpose searches share: the part of a graph that its start reaches, numbered
 * breadth first, and the size of its minimal automaton. Positions are small integers.
 */
final class Graph {
  private final int[] numbers;
  private final IntList positions = new IntList();
  private final IntList first = new IntList();
  private final IntList sources = new IntList();
  private final IntList targets = new IntList();

  Graph(int positionCount, int start) {
    numbers = new int[positionCount];
    positions.add(start);
    numbers[start] = 1;
  }

  /** The next position whose moves are to be added, or -1 when the search is over. */
  int next() {
    first.add(targets.size());
    return first.size() <= positions.size() ? positions.get(first.size() - 1) : -1;
  }

  /** Adds a move from the position that {@link #next} gave. */
  void add(int target) {
    if (numbers[target] == 0) {
      positions.add(target);
      numbers[target] = positions.size();
    }
    sources.add(first.size() - 1);
    targets.add(numbers[target] - 1);
  }

  /** By number, whether a position can reach one of the goals. */
  private boolean[] live(int... goals) {
    boolean[] live = new boolean[positions.size()];
    Groups incoming = new Groups(targets.toArray(), live.length);
    IntList open = new IntList();
    for (int goal : goals) {
      if (numbers[goal] > 0) {
        live[numbers[goal] - 1] = true;
        open.add(numbers[goal] - 1);
      }
    }
    while (!open.isEmpty()) {
      int node = open.removeLast();
      for (int at = incoming.start(node); at < incoming.start(node + 1); at++) {
        int source = sources.get(incoming.member(at));
        if (!live[source]) {
          live[source] = true;
          open.add(source);
        }
      }
    }
    return live;
  }

  /** The states and transitions, where a move shows the position that it leaves. */
  String sizeBySource(int... goals) {
    boolean[] live = live(goals);
    int states = 0;
    int transitions = 0;
    for (boolean each : live) {
      states += each ? 1 : 0;
    }
    for (int edge = 0; edge < targets.size(); edge++) {
      transitions += live[targets.get(edge)] ? 1 : 0;
    }
    return states + " " + transitions;
  }

  /**
   * The states and transitions, where a move shows the position that it enters. Positions with the
   * same live moves are then one state, and one more leads to the start.
   */
  String sizeByTarget(int goal) {
    boolean[] live = live(goal);
    if (!live[0]) {
      return "0 0";
    }
    Futures futures = new Futures();
    futures.add(0);
    futures.finish();
    for (int node = 0; node < live.length; node++) {
      if (live[node]) {
        for (int edge = first.get(node); edge < first.get(node + 1); edge++) {
          if (live[targets.get(edge)]) {
            futures.add(targets.get(edge));
          }
        }
        futures.finish();
      }
    }
    return futures.toString();
  }
}
