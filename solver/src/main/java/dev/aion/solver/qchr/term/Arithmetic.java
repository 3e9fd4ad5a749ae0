package dev.aion.solver.qchr.term;

import java.math.BigInteger;

/** Arithmetic on integers of any size and on finite floats. */
public final class Arithmetic {
  /** One operation on a larger integer could not be cancelled in good time. */
  private static final int MOST_BITS = 1 << 26;

  private Arithmetic() {}

  /** The value of a term as an expression. */
  public static Number evaluate(Object term) {
    Object found = Terms.deref(term);
    return found instanceof Number number ? number : Functions.evaluate(found);
  }

  /** The value of an expression that must give an integer. */
  public static Number integer(Object expression) {
    Number value = evaluate(expression);
    if (value instanceof Double) {
      throw ModelError.expected("an integer", "integer", value);
    }
    return value;
  }

  /** The value of an expression that must give an integer of 64 bits. */
  public static long toLong(Object expression) {
    if (integer(expression) instanceof Long value) {
      return value;
    }
    throw ModelError.expected("an integer of at most 64 bits", "integer", evaluate(expression));
  }

  /** The value as a Java {@code int}, which it must fit. */
  public static int toInt(long value) {
    if ((int) value != value) {
      throw ModelError.expected("an integer that fits a Java int", "integer", value);
    }
    return (int) value;
  }

  public static Number add(Number left, Number right) {
    if (left instanceof Long a && right instanceof Long b) {
      long sum = a + b;
      if (((a ^ sum) & (b ^ sum)) >= 0) {
        return sum;
      }
    }
    return anyFloat(left, right)
        ? real(left.doubleValue() + right.doubleValue(), left, right)
        : normal(big(left).add(big(right)));
  }

  public static Number subtract(Number left, Number right) {
    if (left instanceof Long a && right instanceof Long b) {
      long difference = a - b;
      if (((a ^ b) & (a ^ difference)) >= 0) {
        return difference;
      }
    }
    return anyFloat(left, right)
        ? real(left.doubleValue() - right.doubleValue(), left, right)
        : normal(big(left).subtract(big(right)));
  }

  public static Number multiply(Number left, Number right) {
    if (left instanceof Long a
        && right instanceof Long b
        && Math.multiplyHigh(a, b) == a * b >> 63) {
      return a * b;
    }
    return anyFloat(left, right)
        ? real(left.doubleValue() * right.doubleValue(), left, right)
        : normal(big(left).multiply(big(right)));
  }

  /** The remainder, with the sign of the divisor. */
  public static Number mod(Number left, Number right) {
    if (left instanceof Long a && right instanceof Long b) {
      return Unboxed.mod(a, b);
    }
    BigInteger divisor = divisor(right);
    BigInteger rest = big(left).remainder(divisor);
    return normal(rest.signum() * divisor.signum() < 0 ? rest.add(divisor) : rest);
  }

  /** Orders two numbers by value; an integer meets a float as a float. */
  public static int compare(Number left, Number right) {
    if (left instanceof Long a && right instanceof Long b) {
      return Long.compare(a, b);
    }
    return anyFloat(left, right)
        ? Double.compare(left.doubleValue() + 0.0, right.doubleValue() + 0.0)
        : big(left).compareTo(big(right));
  }

  /** The integer as a term: a {@link Long} if it fits one. */
  public static Number normal(BigInteger value) {
    requireRoom(value.bitLength());
    return value.bitLength() < Long.SIZE ? Long.valueOf(value.longValue()) : value;
  }

  public static Number finite(double value) {
    if (!Double.isFinite(value)) {
      throw Double.isNaN(value)
          ? ModelError.of("The result is undefined", "evaluation_error", "undefined")
          : ModelError.of(
              "The result is too large for a float", "evaluation_error", "float_overflow");
    }
    return value;
  }

  static void requireRoom(double bits) {
    if (bits > MOST_BITS) {
      throw new ModelError("The result would have more than 20 million digits");
    }
  }

  static boolean anyFloat(Number left, Number right) {
    return left instanceof Double || right instanceof Double;
  }

  static BigInteger big(Number value) {
    return integer(value) instanceof BigInteger big ? big : BigInteger.valueOf(value.longValue());
  }

  static BigInteger divisor(Number value) {
    BigInteger divisor = big(value);
    if (divisor.signum() == 0) {
      throw divisionByZero();
    }
    return divisor;
  }

  static ModelError divisionByZero() {
    return ModelError.of("Division by zero", "evaluation_error", "zero_divisor");
  }

  /** A result may be infinite only if an operand was. */
  private static Number real(double value, Number left, Number right) {
    boolean given =
        left instanceof Double one && one.isInfinite()
            || right instanceof Double real && real.isInfinite();
    return given && !Double.isNaN(value) ? Double.valueOf(value) : finite(value);
  }
}
