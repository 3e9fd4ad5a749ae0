package dev.aion.solver.stream.analysis;

import dev.aion.solver.stream.model.Operator;
import dev.aion.solver.stream.model.Term;
import java.util.Map;

/**
 * When a desugared term's value can be known.
 *
 * @param lookahead how many instants past the current one it reads
 * @param rigid whether it is a constant stream
 * @param known for a rigid term, the last time that it reads, or -1
 */
record Timing(long lookahead, boolean rigid, long known) {
  static Timing of(Term term, Map<Term, Timing> memo) {
    Timing timing = memo.get(term);
    if (timing == null) {
      timing = compute(term, memo);
      memo.put(term, timing);
    }
    return timing;
  }

  private static Timing compute(Term term, Map<Term, Timing> memo) {
    Operator operator = term.operator();
    if (operator == Operator.AT) {
      return new Timing(0, true, term.number());
    }
    long lookahead = 0;
    boolean rigid = operator != Operator.VARIABLE && operator != Operator.FBY;
    long known = -1;
    for (int at = 0; at < term.operands().size(); at++) {
      Timing operand = of(term.operand(at), memo);
      int shift =
          switch (operator) {
            case NEXT -> 1;
            case FBY -> -at;
            case CONSTANT, VARIABLE, CELL, SUM, NEGATE, MULTIPLY, DIVIDE, REMAINDER, ABS, NOT -> 0;
            case AND, OR, IF, EQ, NE, LT, LE, GT, GE, AT -> 0;
          };
      lookahead = Math.max(lookahead, operand.lookahead + shift);
      rigid &= operand.rigid;
      known = Math.max(known, operand.known);
    }
    return new Timing(rigid ? 0 : lookahead, rigid, known);
  }
}
