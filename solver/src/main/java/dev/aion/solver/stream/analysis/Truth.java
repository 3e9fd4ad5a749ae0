package dev.aion.solver.stream.analysis;

import dev.aion.solver.stream.model.Operator;
import dev.aion.solver.stream.model.Term;
import dev.aion.solver.stream.model.Terms;

/** Rewrites terms of which only the truth matters. */
final class Truth {
  private Truth() {}

  /** 1 where the term is true, and 0 elsewhere. */
  static Term asBoolean(Term term, Terms terms) {
    return term.isBoolean() ? term : terms.apply(Operator.NE, term, terms.constant(0));
  }

  /** Sees through the ways to say that a term is true: {@code e != 0}, {@code any(...) == 1}. */
  static Term simplify(Term term, Terms terms) {
    if (!term.operator().isComparison() || !term.operand(1).isConstant()) {
      return term;
    }
    Term subject = term.operand(0);
    long constant = term.operand(1).number();
    Operator comparison = term.operator();
    boolean meansTrue =
        comparison == Operator.NE && constant == 0
            || subject.bounds().low() == 0
                && !comparison.holds(0, constant)
                && comparison.holds(1, constant)
                && (subject.isBoolean() || comparison == Operator.GE || comparison == Operator.GT);
    if (!meansTrue) {
      return term;
    }
    if (subject.operator() == Operator.SUM
        && subject.operands().stream().allMatch(Term::isBoolean)) {
      return terms.apply(Operator.OR, subject.operands());
    }
    return simplify(subject, terms);
  }
}
