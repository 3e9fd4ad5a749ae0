package dev.aion.solver.msvl.smt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The solutions of one query, one after another; with an objective, the optimal ones.
 *
 * <p>A solution cuts the box in which it was found into smaller boxes that leave it out. A check so
 * stays the same size however many solutions came before, which excluding each one would not give.
 * Boxes take turns, so that an infinite one hides no other.
 */
public final class Solutions {
  private final Deque<Cut> cuts = new ArrayDeque<>(2);
  private boolean started;

  /** Inclusive bounds for each unknown. */
  private record Box(long[] low, long[] high) {
    boolean contains(long[] point) {
      return IntStream.range(0, point.length)
          .allMatch(at -> low[at] <= point[at] && point[at] <= high[at]);
    }

    List<Formula> conditions(Query query) {
      List<Formula> conditions = new ArrayList<>();
      for (int at = 0; at < low.length; at++) {
        if (low[at] > Long.MIN_VALUE) {
          conditions.add(Formula.of(">=", query.integer(at), Formula.number(low[at])));
        }
        if (high[at] < Long.MAX_VALUE) {
          conditions.add(Formula.of("<=", query.integer(at), Formula.number(high[at])));
        }
      }
      return conditions;
    }
  }

  /** A box without a point, from its piece of that number on. There are two for each unknown. */
  private record Cut(Box box, long[] point, int piece) {
    /** The piece agrees with the point before its unknown, and lies to one side of it there. */
    Optional<Box> first() {
      int unknown = piece / 2;
      boolean above = piece % 2 == 0;
      if (point[unknown] == (above ? box.high : box.low)[unknown]) {
        return Optional.empty();
      }
      Box part = new Box(box.low.clone(), box.high.clone());
      System.arraycopy(point, 0, part.low, 0, unknown);
      System.arraycopy(point, 0, part.high, 0, unknown);
      (above ? part.low : part.high)[unknown] = point[unknown] + (above ? 1 : -1);
      return Optional.of(part);
    }
  }

  /** Whether a solution was asked for yet. */
  public boolean isStarted() {
    return started;
  }

  /**
   * A solution not given before. The query must be the same each time.
   *
   * @param judge whether values really solve the query
   */
  public Optional<long[]> next(Query query, Oracle oracle, Predicate<long[]> judge) {
    if (!started) {
      started = true;
      Optional<long[]> first =
          query.objective().isPresent()
              ? oracle.optimise(query, query.objective().get(), judge)
              : oracle.solve(query, List.of(), judge);
      first.ifPresent(point -> queue(new Cut(whole(query, point), point, 0)));
      return first;
    }
    while (!cuts.isEmpty()) {
      Cut cut = cuts.remove();
      queue(new Cut(cut.box, cut.point, cut.piece + 1));
      Optional<Box> piece = cut.first();
      Optional<long[]> found =
          piece.flatMap(
              box -> oracle.solve(query, box.conditions(query), judge.and(box::contains)));
      if (found.isPresent()) {
        queue(new Cut(piece.get(), found.get(), 0));
        return found;
      }
    }
    return Optional.empty();
  }

  private void queue(Cut cut) {
    if (cut.piece < 2 * cut.point.length) {
      cuts.add(cut);
    }
  }

  private static Box whole(Query query, long[] first) {
    Box box = new Box(new long[first.length], new long[first.length]);
    for (int at = 0; at < first.length; at++) {
      boolean logical = query.unknowns().get(at).logical();
      box.low[at] = logical ? 0 : Long.MIN_VALUE;
      box.high[at] = logical ? 1 : Long.MAX_VALUE;
    }
    query
        .objective()
        .map(Query.Objective::unknown)
        .ifPresent(
            at -> {
              box.low[at] = first[at];
              box.high[at] = first[at];
            });
    return box;
  }
}
