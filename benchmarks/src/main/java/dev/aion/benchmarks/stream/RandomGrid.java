package dev.aion.benchmarks.stream;

import dev.aion.benchmarks.Peer;
import dev.aion.solver.collect.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * A square grid in which each directed edge between neighbours exists with probability 0.8: its
 * model, and a search written for it. The search's argument is the side.
 */
public final class RandomGrid implements Peer {
  /** Aion's time leaves out reading its model, so that of the search leaves out making the grid. */
  private static final Map<Integer, int[][]> GRIDS =
      Map.of(6, edges(6), 32, edges(32), 100, edges(100));

  /** For each cell, where a walk can be next; it may always stay. */
  private static int[][] edges(int side) {
    Random random = new Random(side);
    int[][] edges = new int[side * side][];
    for (int from = 0; from < edges.length; from++) {
      IntList next = new IntList();
      next.add(from);
      for (int to : new int[] {from - side, from - 1, from + 1, from + side}) {
        boolean adjacent =
            to >= 0 && to < edges.length && (from % side == to % side || from / side == to / side);
        if (adjacent && random.nextDouble() < 0.8) {
          next.add(to);
        }
      }
      edges[from] = next.toArray();
    }
    return edges;
  }

  /** Walks from corner to corner, with one implication written out for each cell. */
  static String model(int side) {
    int[][] edges = GRIDS.get(side);
    StringJoiner[] origins = new StringJoiner[edges.length];
    Arrays.setAll(
        origins, cell -> new StringJoiner(" or ", at("next ", cell, side) + " -> ", ";\n"));
    for (int from = 0; from < edges.length; from++) {
      for (int to : edges[from]) {
        origins[to].add(at("", from, side));
      }
    }
    return "var x : [1, %1$d];\nvar y : [1, %1$d];\nvar goal : [0, 1];\n".formatted(side)
        + "first x == 1;\nfirst y == 1;\n"
        + Arrays.stream(origins).map(StringJoiner::toString).collect(Collectors.joining())
        + "goal == %s or (0 fby goal);\n".formatted(at("", edges.length - 1, side))
        + "goal -> x eq next x and y eq next y;\n1 until goal;\n";
  }

  private static String at(String shift, int cell, int side) {
    return "(%1$sx eq %2$s and %1$sy eq %3$s)".formatted(shift, cell / side + 1, cell % side + 1);
  }

  @Override
  public String solve(List<String> arguments) {
    int[][] edges = GRIDS.get(Integer.parseInt(arguments.get(0)));
    int goal = edges.length - 1;
    Graph graph = new Graph(edges.length, 0);
    for (int from = graph.next(); from >= 0; from = graph.next()) {
      for (int at = 0; at < (from == goal ? 1 : edges[from].length); at++) {
        graph.add(edges[from][at]);
      }
    }
    return graph.sizeByTarget(goal);
  }
}
