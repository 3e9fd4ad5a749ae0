package dev.aion.solver.qchr.runtime;

import java.util.ArrayList;
import java.util.List;
import dev.aion.solver.qchr.model.Rule;
/**
 * Builds strategies during the search. Whenever one grows too large, or too many moves have been
 * recorded at one level, fewer levels are recorded from then on, so that the bulk of a large search pays only for a comparison with {@link #depth}.
 */
final class StrategyRecorder {
  private static final int DEEPEST = 100;
  private static final int LEAST_ROOM = 1000;
  private static final int ALWAYS_RECORDED = 3;

  /** How many moves may be recorded at one level for each move that is asked for. */
  private static final int EFFORT = 10;

  /** The deepest nesting whose moves are recorded; the outermost quantifiers have nesting 1. */
  int depth;

  Strategy latest;
  private final int size;
  private final long room;
  private final List<Rule> rules;
  private final long[] recorded = new long[DEEPEST + 1];
  private final List<Level> levels = new ArrayList<>(List.of(new Level()));

  private static final class Level {
    final List<Strategy.Move> moves = new ArrayList<>();
    final List<Strategy> won = new ArrayList<>();
    final List<Strategy> lost = new ArrayList<>();
    boolean complete = true;
  }

  StrategyRecorder(List<Rule> rules, int size) {
    this.rules = rules;
    this.size = size;
    room = Math.max(LEAST_ROOM, size);
    depth = size == 0 ? -1 : Math.min(size, DEEPEST);
  }

  void enter(int nesting) {
    levels.subList(nesting, levels.size()).clear();
    levels.add(new Level());
  }

  void tried(int nesting, int rule, long value, boolean won) {
    if (++recorded[nesting] > (long) EFFORT * size && nesting > ALWAYS_RECORDED) {
      depth = nesting - 1;
    }
    Level level = levels.get(nesting);
    if (won == rules.get(rule).quantifier().orElseThrow().exists()) {
      level.moves.clear();
      level.complete = true;
    }
    if (level.moves.size() < size) {
      level.moves.add(new Strategy.Move(value, List.copyOf(won ? level.won : level.lost)));
    } else {
      level.complete = false;
    }
    level.won.clear();
    level.lost.clear();
  }

  void leave(int nesting, int number, boolean won) {
    Rule rule = rules.get(number);
    if (nesting > depth) {
      add(nesting, Strategy.cut(rule, won));
      return;
    }
    Level level = levels.get(nesting);
    latest = Strategy.of(rule, won, level.moves, level.complete);
    if (latest.size() > room) {
      latest = latest.within(room);
      depth = Math.min(depth, nesting - 1 + latest.height());
    }
    add(nesting, latest);
  }

  /** Adds a finished quantifier to the move that led to it. */
  void add(int nesting, Strategy strategy) {
    Level level = levels.get(nesting - 1);
    List<Strategy> replies = strategy.won() ? level.won : level.lost;
    if (replies.size() < size) {
      replies.add(strategy);
    } else {
      level.complete = false;
    }
  }

  /** The outermost quantifiers that ended as the goal did, which share the moves allowed. */
  List<Strategy> finish(boolean solved) {
    List<Strategy> all = solved ? levels.get(0).won : levels.get(0).lost;
    return all.stream().map(strategy -> strategy.within(size / all.size())).toList();
  }
}
