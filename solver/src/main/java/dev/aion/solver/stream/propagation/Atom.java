package dev.aion.solver.stream.propagation;

import dev.aion.solver.stream.model.Operator;
import dev.aion.solver.stream.model.Term;

/**
 * A condition read as a comparison of some term with a constant. Any term is one, as {@code term ne
 * 0}.
 *
 * @param swapped whether the constant stands on the left
 */
record Atom(Term subject, Operator comparison, long constant, boolean swapped) {
  static Atom of(Term term) {
    if (term.operator().isComparison()) {
      for (int side = 0; side < 2; side++) {
        if (term.operand(side).isConstant()) {
          return new Atom(
              term.operand(1 - side), term.operator(), term.operand(side).number(), side == 0);
        }
      }
    }
    return new Atom(term, Operator.NE, 0, false);
  }

  /** Whether the term's truth follows from the truth of its operands. */
  static boolean isConnective(Term term) {
    Operator operator = term.operator();
    return operator == Operator.AND
        || operator == Operator.OR
        || operator == Operator.NOT
        || operator.isComparison() && term.operand(0).isBoolean() && term.operand(1).isBoolean();
  }

  boolean holds(long value) {
    return swapped ? comparison.holds(constant, value) : comparison.holds(value, constant);
  }
}
