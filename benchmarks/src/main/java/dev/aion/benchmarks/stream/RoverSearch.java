package dev.aion.benchmarks.stream;

import dev.aion.benchmarks.Peer;
import dev.aion.solver.collect.Groups;
import dev.aion.solver.collect.IntList;
import java.util.List;

/** All ways across the field of {@code rover.stcsp}, of width w, and whether the rover can win. */
public final class RoverSearch implements Peer {
  private static final int POSTS = 8;
  private static final int GUSTS = 3;
  private static final int[] DX = {0, 1, -1, 0, 0};
  private static final int[] DY = {0, 0, 0, 1, -1};
  private static final int[] GUARD_X = {0, 0, 1, 1, 0, 0, -1, -1};
  private static final int[] GUARD_Y = {0, 1, 1, 0, 0, -1, -1, -1};

  private int width;

  /** A turn is a position and a gust. Each move has its turn here, and its target beside it. */
  private IntList turns;

  private IntList targets;

  @Override
  public String solve(List<String> arguments) {
    width = Integer.parseInt(arguments.get(0));
    turns = new IntList();
    targets = new IntList();
    Graph graph = new Graph(width * width * POSTS, 0);
    for (int from = graph.next(); from >= 0; from = graph.next()) {
      expand(from, graph);
    }
    int[] docks = new int[POSTS];
    for (int post = 0; post < POSTS; post++) {
      docks[post] = position(width, width, post);
    }
    return graph.sizeBySource(docks) + " " + wins(docks);
  }

  private int position(int x, int y, int post) {
    return ((x - 1) * width + y - 1) * POSTS + post;
  }

  private void expand(int from, Graph graph) {
    int post = from % POSTS;
    int x = from / POSTS / width + 1;
    int y = from / POSTS % width + 1;
    int distance =
        Math.abs(x - width / 2 - GUARD_X[post]) + Math.abs(y - width / 2 - GUARD_Y[post]);
    int moves = distance == 0 ? 0 : x == width && y == width ? 1 : DX.length;
    for (int gust = 0; gust < GUSTS; gust++) {
      int drift = 3 * y > width && 3 * y <= 2 * width ? gust - 1 : 0;
      for (int move = distance == 1 ? 1 : 0; move < moves; move++) {
        if (y + DY[move] >= 1 && y + DY[move] <= width) {
          int toX = Math.max(1, Math.min(width, x + DX[move] + drift));
          int to = position(toX, y + DY[move], (post + 1) % POSTS);
          graph.add(to);
          turns.add(from * GUSTS + gust);
          targets.add(to);
        }
      }
    }
  }

  /** Works backwards from the dock: a position is won once each gust has a winning move. */
  private boolean wins(int[] docks) {
    int[] answers = new int[width * width * POSTS];
    boolean[] answered = new boolean[answers.length * GUSTS];
    Groups incoming = new Groups(targets.toArray(), answers.length);
    IntList won = new IntList();
    for (int dock : docks) {
      answers[dock] = GUSTS;
      won.add(dock);
    }
    while (!won.isEmpty()) {
      int position = won.removeLast();
      for (int at = incoming.start(position); at < incoming.start(position + 1); at++) {
        int turn = turns.get(incoming.member(at));
        if (!answered[turn] && ++answers[turn / GUSTS] == GUSTS) {
          won.add(turn / GUSTS);
        }
        answered[turn] = true;
      }
    }
    return answers[0] >= GUSTS;
  }
}
