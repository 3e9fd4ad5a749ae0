package dev.aion.benchmarks.stream;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** A square grid in which each directed edge between neighbours exists with probability 0.8. */
final class RandomGrid {
  private final int size;
  private final List<List<Integer>> into = new ArrayList<>();
  private final List<List<Integer>> outOf = new ArrayList<>();

  RandomGrid(int size) {
    this.size = size;
    for (int cell = 0; cell < size * size; cell++) {
      into.add(new ArrayList<>(List.of(cell)));
      outOf.add(new ArrayList<>());
    }
    Random random = new Random(size);
    for (int to = 0; to < size * size; to++) {
      for (int from : List.of(to - size, to - 1, to + 1, to + size)) {
        boolean adjacent =
            from >= 0
                && from < size * size
                && (from % size == to % size || from / size == to / size);
        if (adjacent && random.nextDouble() < 0.8) {
          into.get(to).add(from);
          outOf.get(from).add(to);
        }
      }
    }
  }

  private String at(String shift, int cell) {
    return "("
        + shift
        + "x eq "
        + (cell / size + 1)
        + " and "
        + shift
        + "y eq "
        + (cell % size + 1)
        + ")";
  }

  /** Walks from corner to corner, with one implication written out for each cell. */
  String model() {
    StringBuilder text = new StringBuilder();
    text.append("var x : [1, %1$d];\nvar y : [1, %1$d];\nvar goal : [0, 1];\n".formatted(size));
    text.append("first x == 1;\nfirst y == 1;\n");
    for (int cell = 0; cell < size * size; cell++) {
      text.append(at("next ", cell)).append(" -> ");
      text.append(
          into.get(cell).stream().map(from -> at("", from)).collect(Collectors.joining(" or ")));
      text.append(";\n");
    }
    text.append("goal == ").append(at("", size * size - 1)).append(" or (0 fby goal);\n");
    return text + "goal -> x eq next x and y eq next y;\n1 until goal;\n";
  }

  /** The start, and each cell that lies on a walk; cells with the same live moves are one state. */
  int states() {
    int goal = size * size - 1;
    Set<Integer> live = reached(0, outOf, goal);
    live.retainAll(reached(goal, into, -1));
    Set<Set<Integer>> futures = new HashSet<>(Set.of(Set.of(-1)));
    for (int cell : live) {
      Set<Integer> moves = new HashSet<>(cell == goal ? List.of() : outOf.get(cell));
      moves.add(cell);
      moves.retainAll(live);
      futures.add(moves);
    }
    return live.isEmpty() ? 0 : futures.size();
  }

  private static Set<Integer> reached(int start, List<List<Integer>> edges, int stop) {
    Set<Integer> seen = new HashSet<>(Set.of(start));
    for (Deque<Integer> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      int cell = open.pop();
      if (cell != stop) {
        edges.get(cell).stream().filter(seen::add).forEach(open::add);
      }
    }
    return seen;
  }
}
