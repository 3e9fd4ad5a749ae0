package dev.aion.solver.msvl.model;

/** The binary operators. Truth values are 1 and 0, and any other integer counts as true. */
public enum Operator {
  OR("or", 1),
  AND("and", 2),
  EQUAL("=", 3),
  UNEQUAL("!=", 3),
  LESS("<", 3),
  AT_MOST("<=", 3),
  GREATER(">", 3),
  AT_LEAST(">=", 3),
  PLUS("+", 4),
  MINUS("-", 4),
  TIMES("*", 5),
  DIVIDE("/", 5),
  MODULO("%", 5),
  /** Division that truncates, as in C. */
  QUOTIENT("/", 5),
  /** What {@link #QUOTIENT} leaves. */
  REMAINDER("%", 5);

  private final String symbol;
  private final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  /** How a program writes it. */
  public String symbol() {
    return symbol;
  }

  /** Greater for one that binds tighter. */
  public int precedence() {
    return precedence;
  }

  /** Whether it is {@code and} or {@code or}. */
  public boolean connects() {
    return precedence < 3;
  }

  /** Whether it is one of the six relations. */
  public boolean compares() {
    return precedence == 3;
  }

  /** Whether its right operand is a divisor. */
  public boolean divides() {
    return precedence == 5 && this != TIMES;
  }

  /**
   * The result. {@link #DIVIDE} is Euclidean, as in SMT-LIB: a remainder is never negative.
   *
   * @throws ArithmeticException on overflow and on division by zero
   */
  public long apply(long left, long right) {
    return switch (this) {
      case OR -> left != 0 || right != 0 ? 1 : 0;
      case AND -> left != 0 && right != 0 ? 1 : 0;
      case EQUAL -> left == right ? 1 : 0;
      case UNEQUAL -> left != right ? 1 : 0;
      case LESS -> left < right ? 1 : 0;
      case AT_MOST -> left <= right ? 1 : 0;
      case GREATER -> left > right ? 1 : 0;
      case AT_LEAST -> left >= right ? 1 : 0;
      case PLUS -> Math.addExact(left, right);
      case MINUS -> Math.subtractExact(left, right);
      case TIMES -> Math.multiplyExact(left, right);
      case QUOTIENT -> right == -1 ? Math.negateExact(left) : left / right;
      case REMAINDER -> left % right;
      case DIVIDE -> quotient(left, right);
      case MODULO -> left % right < 0 ? left % right + Math.abs(right) : left % right;
    };
  }

  private static long quotient(long left, long right) {
    if (right == -1) {
      return Math.negateExact(left);
    }
    return left % right < 0 ? left / right - Long.signum(right) : left / right;
  }
}
