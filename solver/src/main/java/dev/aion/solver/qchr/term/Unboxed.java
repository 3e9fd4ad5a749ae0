package dev.aion.solver.qchr.term;

/** Arithmetic on integers of 64 bits, which throws {@link Overflow} rather than wrap around. */
public final class Unboxed {
  private Unboxed() {}

  /** The value of an expression that must give an integer. */
  public static long of(Object expression) {
    if (Arithmetic.integer(expression) instanceof Long value) {
      return value;
    }
    throw new Overflow();
  }

  public static long add(long left, long right) {
    long sum = left + right;
    if (((left ^ sum) & (right ^ sum)) < 0) {
      throw new Overflow();
    }
    return sum;
  }

  public static long subtract(long left, long right) {
    long difference = left - right;
    if (((left ^ right) & (left ^ difference)) < 0) {
      throw new Overflow();
    }
    return difference;
  }

  public static long multiply(long left, long right) {
    long product = left * right;
    if (Math.multiplyHigh(left, right) != product >> 63) {
      throw new Overflow();
    }
    return product;
  }

  /** The quotient, rounded toward zero. */
  public static long quotient(long left, long right) {
    return right == -1 ? negate(left) : left / divisor(right);
  }

  /** The remainder, with the sign of the divisor. */
  public static long mod(long left, long right) {
    if ((left | right) >>> 31 == 0 && right != 0) {
      // Many processors divide 32 bits several times faster.
      return (int) left % (int) right;
    }
    return Math.floorMod(left, divisor(right));
  }

  /** The remainder, with the sign of the dividend. */
  public static long rem(long left, long right) {
    return left % divisor(right);
  }

  public static long negate(long value) {
    return subtract(0, value);
  }

  public static long abs(long value) {
    return value < 0 ? negate(value) : value;
  }

  private static long divisor(long value) {
    if (value == 0) {
      throw Arithmetic.divisionByZero();
    }
    return value;
  }
}
