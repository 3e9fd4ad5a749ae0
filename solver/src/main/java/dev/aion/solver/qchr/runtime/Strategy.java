package dev.aion.solver.qchr.runtime;

import java.util.ArrayList;
import java.util.List;

/**
 * Why a quantifier succeeded or failed: the value that decided it, or else every value.
 *
 * @param quantifier its number in the program
 * @param position lines that describe where it started, if a report is wanted
 * @param complete false if moves are left out here
 * @param size the moves here and below
 */
public record Strategy(
    int quantifier, List<?> position, boolean won, List<Move> moves, boolean complete, long size) {
  /** A value of the variable, and the quantifiers that it led to. */
  public record Move(Object value, List<Strategy> replies) {
    long size() {
      long size = 1;
      for (Strategy reply : replies) {
        size += reply.size;
      }
      return size;
    }
  }

  static Strategy of(
      int quantifier, List<?> position, boolean won, List<Move> moves, boolean complete) {
    long size = 0;
    for (Move move : moves) {
      size += move.size();
    }
    return new Strategy(quantifier, position, won, List.copyOf(moves), complete, size);
  }

  static Strategy cut(int quantifier, boolean won) {
    return new Strategy(quantifier, List.of(), won, List.of(), false, 0);
  }

  /** The levels of moves that it has. */
  int height() {
    int height = 0;
    for (Move move : moves) {
      height = Math.max(height, 1);
      for (Strategy reply : move.replies) {
        height = Math.max(height, 1 + reply.height());
      }
    }
    return height;
  }

  /** Its first levels. */
  Strategy upTo(int levels) {
    if (levels == 0) {
      return moves.isEmpty() ? this : cut(quantifier, won);
    }
    List<Move> kept = new ArrayList<>();
    for (Move move : moves) {
      List<Strategy> replies = new ArrayList<>();
      for (Strategy reply : move.replies) {
        replies.add(reply.upTo(levels - 1));
      }
      kept.add(new Move(move.value, replies));
    }
    return of(quantifier, position, won, kept, complete);
  }

  /** As many whole levels as fit into this many moves, or else the first moves of the first. */
  Strategy within(long most) {
    if (size <= most) {
      return this;
    }
    int fitting = 0;
    for (int tooMany = height(); tooMany - fitting > 1; ) {
      int middle = (fitting + tooMany) / 2;
      if (upTo(middle).size <= most) {
        fitting = middle;
      } else {
        tooMany = middle;
      }
    }
    return fitting > 0
        ? upTo(fitting)
        : of(quantifier, position, won, upTo(1).moves.subList(0, (int) most), false);
  }
}
