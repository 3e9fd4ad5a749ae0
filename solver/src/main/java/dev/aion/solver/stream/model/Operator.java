package dev.aion.solver.stream.model;

/** What a {@link Term} does with its operands. Any value but 0 counts as true. */
public enum Operator {
  CONSTANT(""),
  VARIABLE(""),
  /** A cell of a table or an array; the operands are its indices. */
  CELL(""),
  SUM("+"),
  NEGATE("-"),
  MULTIPLY("*"),
  /** Truncates towards zero. */
  DIVIDE("/"),
  /** Takes the sign of the dividend. */
  REMAINDER("%"),
  ABS("abs"),
  NOT("not"),
  /** 0 at the first false operand, and otherwise the last operand's value. */
  AND("and"),
  /** 1 at the first true operand before the last, and otherwise the last operand's value. */
  OR("or"),
  EQ("eq"),
  NE("ne"),
  LT("lt"),
  LE("le"),
  GT("gt"),
  GE("ge"),
  IF("if"),
  NEXT("next"),
  FBY("fby"),
  /** The operand's value at one time, as a constant stream; {@code first} is time 0. */
  AT("@");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  /** How a model spells it. */
  public String symbol() {
    return symbol;
  }

  /** Whether it is one of the six comparisons. */
  public boolean isComparison() {
    return compareTo(EQ) >= 0 && compareTo(GE) <= 0;
  }

  /** Whether it reads its operands at other times. */
  public boolean isTemporal() {
    return switch (this) {
      case NEXT, FBY, AT -> true;
      case CONSTANT, VARIABLE, CELL, SUM, NEGATE, MULTIPLY, DIVIDE, REMAINDER, ABS, NOT -> false;
      case AND, OR, IF, EQ, NE, LT, LE, GT, GE -> false;
    };
  }

  /** Whether this comparison holds of the two values. */
  public boolean holds(long left, long right) {
    return switch (this) {
      case EQ -> left == right;
      case NE -> left != right;
      case LT -> left < right;
      case LE -> left <= right;
      case GT -> left > right;
      case GE -> left >= right;
      default -> throw new IllegalStateException(this + " is not a comparison");
    };
  }
}
