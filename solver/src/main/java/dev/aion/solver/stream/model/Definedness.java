package dev.aion.solver.stream.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Says with ordinary operators where terms are undefined, so that later passes need not know. In
 * its results, every division and every index stands under a guard that makes it safe.
 */
public final class Definedness {
  private final Terms terms;
  private final Map<Term, Term> values = new HashMap<>();
  private final Map<Term, Term> conditions = new HashMap<>();

  /** Makes its results with the given factory. */
  public Definedness(Terms terms) {
    this.terms = terms;
  }

  /** An equivalent constraint that never meets an undefined value. */
  public Constraint guarded(Constraint constraint) {
    Term left = constraint.left();
    Term right = constraint.right();
    if (left.isTotal() && right.isTotal()) {
      return constraint;
    }
    Constraint.Kind kind = constraint.kind();
    if (kind == Constraint.Kind.UNTIL) {
      return new Constraint(truth(left), kind, truth(right), constraint.origin());
    }
    Term holds = truth(constraint.condition(terms));
    return new Constraint(holds, Constraint.Kind.UNEQUAL, terms.constant(0), constraint.origin());
  }

  private Term truth(Term term) {
    return terms.apply(Operator.AND, defined(term), value(term));
  }

  /** Agrees with the term where that is defined, and stays within its bounds elsewhere. */
  private Term value(Term term) {
    if (term.isTotal()) {
      return term;
    }
    Term result = values.get(term);
    if (result == null) {
      List<Term> operands = new ArrayList<>();
      for (Term operand : term.operands()) {
        operands.add(value(operand));
      }
      result = terms.rebuild(term, operands);
      if (term.isRisky()) {
        Term fallback = terms.constant(term.bounds().low());
        result = terms.apply(Operator.IF, safe(term), result, fallback);
      } else if (term.operator().isComparison()) {
        result =
            terms.apply(Operator.AND, defined(term.operand(0)), defined(term.operand(1)), result);
      }
      values.put(term, result);
    }
    return result;
  }

  /** 1 where the term is defined, and 0 elsewhere. */
  private Term defined(Term term) {
    if (!term.isPartial()) {
      return terms.constant(1);
    }
    Term result = conditions.get(term);
    if (result == null) {
      List<Term> parts = new ArrayList<>();
      for (Term operand : term.operands()) {
        parts.add(defined(operand));
      }
      result = combine(term, parts);
      conditions.put(term, result);
    }
    return result;
  }

  private Term combine(Term term, List<Term> parts) {
    return switch (term.operator()) {
      case NEXT, FBY, AT -> terms.rebuild(term, parts);
      case IF ->
          terms.apply(
              Operator.AND,
              parts.get(0),
              terms.apply(Operator.IF, value(term.operand(0)), parts.get(1), parts.get(2)));
      case AND, OR -> lazily(term, parts, 0, parts.size());
      case CONSTANT, VARIABLE -> terms.constant(1);
      case CELL, SUM, NEGATE, MULTIPLY, DIVIDE, REMAINDER, ABS, NOT, EQ, NE, LT, LE, GT, GE -> {
        parts.add(safe(term));
        yield terms.apply(Operator.AND, parts);
      }
    };
  }

  /** The later half of a junction need be defined only if the earlier half leaves it open. */
  private Term lazily(Term junction, List<Term> parts, int from, int to) {
    if (to - from == 1) {
      return parts.get(from);
    }
    int middle = (from + to) / 2;
    List<Term> earlier = new ArrayList<>();
    for (Term operand : junction.operands().subList(from, middle)) {
      earlier.add(value(operand));
    }
    Term value = terms.apply(junction.operator(), earlier);
    Term decided = junction.operator() == Operator.AND ? terms.not(value) : value;
    return terms.apply(
        Operator.AND,
        lazily(junction, parts, from, middle),
        terms.apply(Operator.OR, decided, lazily(junction, parts, middle, to)));
  }

  /** 1 where the term's own operation is defined. */
  private Term safe(Term term) {
    if (!term.isRisky()) {
      return terms.constant(1);
    }
    if (term.operator() != Operator.CELL) {
      return terms.apply(Operator.NE, value(term.operand(1)), terms.constant(0));
    }
    List<Term> inRange = new ArrayList<>();
    for (int at = 0; at < term.operands().size(); at++) {
      Term index = value(term.operand(at));
      Interval valid = term.indexed().dimensions().get(at);
      inRange.add(terms.apply(Operator.GE, index, terms.constant(valid.low())));
      inRange.add(terms.apply(Operator.LE, index, terms.constant(valid.high())));
    }
    return terms.apply(Operator.AND, inRange);
  }
}
