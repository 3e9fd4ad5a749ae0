package dev.aion.benchmarks.stream;

import dev.aion.benchmarks.Peer;
import dev.aion.solver.collect.IntList;
import java.util.List;

/**
 * All river crossings, by a search written for them. The arguments are n, b and the deadline, or 0
 * for none. A position is who is on the near bank, and the boat's side.
 */
public final class RiverSearch implements Peer {
  private int people;
  private int seats;

  @Override
  public String solve(List<String> arguments) {
    people = Integer.parseInt(arguments.get(0));
    seats = Integer.parseInt(arguments.get(1));
    int deadline = Integer.parseInt(arguments.get(2));
    int start = position(people, people, 0);
    int goal = position(0, 0, 1);
    if (deadline > 0) {
      return within(deadline, start, goal);
    }
    Graph graph = new Graph(6 * (people + 1), start);
    IntList moves = new IntList();
    for (int from = graph.next(); from >= 0; from = graph.next()) {
      moves(from, moves);
      for (int at = 0; at < moves.size(); at++) {
        graph.add(moves.get(at));
      }
    }
    return graph.sizeByTarget(goal);
  }

  /** A safe bank has no missionaries, all of them, or as many as cannibals; -1 for any other. */
  private int position(int missionaries, int cannibals, int boat) {
    int kind =
        missionaries == 0 ? 0 : missionaries == people ? 1 : missionaries == cannibals ? 2 : -1;
    return kind < 0 || cannibals < 0 || cannibals > people ? -1 : (cannibals * 3 + kind) * 2 + boat;
  }

  private void moves(int from, IntList into) {
    into.truncate(0);
    int cannibals = from / 6;
    int kind = from / 2 % 3;
    int missionaries = kind == 0 ? 0 : kind == 1 ? people : cannibals;
    int sign = from % 2 == 0 ? -1 : 1;
    if (missionaries + cannibals == 0) {
      into.add(from);
      return;
    }
    for (int one = 0; one <= seats; one++) {
      for (int other = one == 0 ? 1 : 0; one + other <= seats; other++) {
        int to = position(missionaries + sign * one, cannibals + sign * other, 1 - from % 2);
        if (to >= 0) {
          into.add(to);
        }
      }
    }
  }

  /** Goes forwards to find what each time reaches, and backwards to number its futures. */
  private String within(int deadline, int start, int goal) {
    int[][] moves = new int[6 * (people + 1)][];
    boolean[][] reached = new boolean[deadline + 1][moves.length];
    reached[0][start] = true;
    IntList found = new IntList();
    for (int time = 0; time < deadline; time++) {
      for (int from = 0; from < moves.length; from++) {
        if (reached[time][from] && moves[from] == null) {
          moves(from, found);
          moves[from] = found.toArray();
        }
        for (int at = 0; reached[time][from] && at < moves[from].length; at++) {
          reached[time + 1][moves[from][at]] = true;
        }
      }
    }
    Futures futures = new Futures();
    int[] later = new int[moves.length];
    futures.add(1L << 32 | goal);
    later[goal] = futures.finish();
    for (int time = deadline - 1; time >= 0; time--) {
      int[] now = new int[moves.length];
      for (int from = 0; from < moves.length; from++) {
        for (int at = 0; reached[time][from] && at < moves[from].length; at++) {
          if (later[moves[from][at]] > 0) {
            futures.add((long) later[moves[from][at]] << 32 | moves[from][at]);
          }
        }
        now[from] = futures.finish();
      }
      later = now;
    }
    futures.add((long) later[start] << 32 | start);
    futures.finish();
    return later[start] == 0 ? "0 0" : futures.toString();
  }
}
