package dev.aion.solver.qchr.runtime;

import dev.aion.solver.qchr.model.Handler;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds strategies during the search. Whenever one grows too large, or too many moves have been
 * recorded at one level, fewer levels are recorded from then on, so that the bulk of a large search
 * pays only for a comparison with {@link #depth}.
 */
final class StrategyRecorder {
  static final int ENTERED = 0;
  static final int TRIED = 1;
  static final int LEFT = 2;
  static final int PLACED = 3;

  private static final int DEEPEST = 100;
  private static final int LEAST_ROOM = 100;
  private static final int ALWAYS_RECORDED = 3;

  /** How many moves may be recorded at one level for each move that is asked for. */
  private static final int EFFORT = 4;

  /** The deepest nesting whose moves are recorded; the outermost quantifiers have nesting 1. */
  int depth;

  private final long[] events = new long[1024];
  private final Object[] values = new Object[events.length];
  private int noted;
  private Strategy latest;
  private final int size;
  private final long room;
  private final Handler handler;
  private final long[] recorded = new long[DEEPEST + 1];
  private final List<Level> levels = new ArrayList<>(List.of(new Level()));

  private static final class Level {
    final List<Strategy.Move> moves = new ArrayList<>();
    final List<Strategy> won = new ArrayList<>();
    final List<Strategy> lost = new ArrayList<>();
    boolean complete = true;
    List<?> position = List.of();
  }

  StrategyRecorder(Handler handler, int size) {
    this.handler = handler;
    this.size = size;
    room = Math.max(LEAST_ROOM, size);
    depth = size == 0 ? -1 : Math.min(size, DEEPEST);
  }

  /**
   * Notes an event. Events are worked off in batches, which keeps the JIT compiler from copying the
   * rest of this class into every quantifier's loop.
   */
  void note(int event, int nesting, int rule, Object value, int status) {
    values[noted] = value;
    events[noted++] = (long) rule << 32 | nesting << 16 | event << 8 | status;

    if (noted == events.length) {
      catchUp();
    }
  }

  void catchUp() {
    for (int at = 0; at < noted; at++) {
      int event = (int) events[at] >> 8 & 0xFF;
      int nesting = (int) events[at] >> 16;
      int rule = (int) (events[at] >> 32);
      boolean won = (events[at] & 0xFF) == Machine.DONE;
      if (event == LEFT && nesting <= depth + 1) {
        leave(nesting, rule, won);
      } else if (event == PLACED && nesting <= depth) {
        levels.get(nesting).position = (List<?>) values[at];
      } else if (event == TRIED && nesting <= depth && (events[at] & 0xFF) == Machine.SKIPPED) {
        levels.get(nesting).won.clear();
        levels.get(nesting).lost.clear();
      } else if (event == TRIED && nesting <= depth) {
        tried(nesting, rule, values[at], won);
      } else if (event == ENTERED && nesting <= depth) {
        enter(nesting);
      }
    }
    noted = 0;
  }

  /** The strategy of the quantifier that has just ended, or null if it was too deep to record. */
  Strategy latest(int nesting) {
    catchUp();
    return nesting <= depth ? latest : null;
  }

  /** Adds a quantifier that the table has answered, with its strategy if the table has that. */
  void recalled(int nesting, int rule, Table.Entry entry) {
    catchUp();
    if (nesting <= depth + 1) {
      add(nesting, entry.strategy() != null ? entry.strategy() : Strategy.cut(rule, entry.won()));
    }
  }

  private void enter(int nesting) {
    levels.subList(nesting, levels.size()).clear();
    levels.add(new Level());
  }

  private void tried(int nesting, int rule, Object value, boolean won) {
    if (++recorded[nesting] > (long) EFFORT * size && nesting > ALWAYS_RECORDED) {
      depth = nesting - 1;
    }
    Level level = levels.get(nesting);
    if (won == handler.quantifier(rule).exists()) {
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

  private void leave(int nesting, int rule, boolean won) {
    if (nesting > depth) {
      add(nesting, Strategy.cut(rule, won));
      return;
    }
    Level level = levels.get(nesting);
    latest = Strategy.of(rule, level.position, won, level.moves, level.complete);
    if (latest.size() > room) {
      latest = latest.within(size);
      depth = Math.min(depth, nesting - 1 + latest.height());
    }
    add(nesting, latest);
  }

  /** Adds a finished quantifier to the move that led to it. */
  private void add(int nesting, Strategy strategy) {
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
    catchUp();
    List<Strategy> all = solved ? levels.get(0).won : levels.get(0).lost;
    return all.stream().map(strategy -> strategy.within(size / all.size())).toList();
  }
}
