package dev.aion.solver.stream.model;

import java.util.List;

/** Interval arithmetic on terms. It is exact when every operand is a constant. */
final class Bounds {
  private static final Interval FALSE = new Interval(0, 0);
  private static final Interval TRUE = new Interval(1, 1);

  private Bounds() {}

  /**
   * The bounds of an operation that has operands and no subject.
   *
   * @throws ArithmeticException if a value might exceed {@link Term#LIMIT}
   */
  static Interval of(Operator operator, List<Term> operands) {
    Interval first = operands.get(0).bounds();
    Interval last = operands.get(operands.size() - 1).bounds();
    return switch (operator) {
      case CONSTANT, VARIABLE, CELL -> throw new IllegalArgumentException(operator.name());
      case SUM -> sum(operands);
      case NEGATE -> new Interval(-first.high(), -first.low());
      case MULTIPLY -> product(first, last);
      case DIVIDE -> quotient(first, last);
      case REMAINDER -> remainder(first, last);
      case ABS ->
          new Interval(Math.max(0, Math.max(first.low(), -first.high())), first.magnitude());
      case NOT -> equality(first, FALSE);
      case AND -> last.hull(FALSE);
      case OR -> last.hull(TRUE);
      case EQ -> equality(first, last);
      case NE -> negated(equality(first, last));
      case LE -> atMost(first, last);
      case GE -> atMost(last, first);
      case LT -> negated(atMost(last, first));
      case GT -> negated(atMost(first, last));
      case IF -> operands.get(1).bounds().hull(last);
      case FBY -> first.hull(last);
      case NEXT, AT -> first;
    };
  }

  static long checked(long value) {
    if (value > Term.LIMIT || value < -Term.LIMIT) {
      throw new ArithmeticException("beyond the limit on values");
    }
    return value;
  }

  /** The limit holds for the magnitudes together, so no order of adding can overflow. */
  private static Interval sum(List<Term> operands) {
    long low = 0;
    long high = 0;
    long positive = 0;
    long negative = 0;
    for (Term operand : operands) {
      positive = checked(positive + Math.max(0, operand.bounds().high()));
      negative = checked(negative + Math.min(0, operand.bounds().low()));
      low += operand.bounds().low();
      high += operand.bounds().high();
    }
    return new Interval(low, high);
  }

  private static Interval product(Interval left, Interval right) {
    checked(Math.multiplyExact(left.magnitude(), right.magnitude()));
    return spanning(left.low() * right.low(), left.low() * right.high())
        .hull(spanning(left.high() * right.low(), left.high() * right.high()));
  }

  private static Interval quotient(Interval left, Interval right) {
    if (right.contains(0)) {
      return left.low() >= 0 && right.low() >= 0
          ? new Interval(0, left.high())
          : new Interval(-left.magnitude(), left.magnitude());
    }
    return spanning(left.low() / right.low(), left.low() / right.high())
        .hull(spanning(left.high() / right.low(), left.high() / right.high()));
  }

  private static Interval remainder(Interval left, Interval right) {
    if (left.size() == 1 && right.size() == 1 && right.low() != 0) {
      return spanning(left.low() % right.low(), left.low() % right.low());
    }
    long largest = Math.max(0, right.magnitude() - 1);
    return new Interval(
        Math.min(0, Math.max(left.low(), -largest)), Math.max(0, Math.min(left.high(), largest)));
  }

  private static Interval equality(Interval left, Interval right) {
    if (left.high() < right.low() || right.high() < left.low()) {
      return FALSE;
    }
    return left.size() == 1 && right.size() == 1 ? TRUE : Interval.BOOLEAN;
  }

  private static Interval atMost(Interval left, Interval right) {
    if (left.high() <= right.low()) {
      return TRUE;
    }
    return left.low() > right.high() ? FALSE : Interval.BOOLEAN;
  }

  private static Interval negated(Interval truth) {
    return new Interval(1 - truth.high(), 1 - truth.low());
  }

  private static Interval spanning(long one, long other) {
    return new Interval(Math.min(one, other), Math.max(one, other));
  }
}
