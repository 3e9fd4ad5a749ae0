package dev.aion.solver.qchr.term;

/**
 * Arithmetic on terms that are probably integers of 64 bits, without an object for each step. Any
 * other operand, an overflow and an error give {@link #NONE}, which every function passes on; the
 * caller then asks {@link Arithmetic}.
 */
public final class Small {
  public static final long NONE = Long.MIN_VALUE;

  private Small() {}

  public static long of(Object term) {
    return Terms.deref(term) instanceof Long value ? value : NONE;
  }

  public static long add(long left, long right) {
    long sum = left + right;
    return left == NONE || right == NONE || ((left ^ sum) & (right ^ sum)) < 0 ? NONE : sum;
  }

  public static long subtract(long left, long right) {
    return add(left, -right);
  }

  public static long multiply(long left, long right) {
    long product = left * right;
    return left == NONE || right == NONE || Math.multiplyHigh(left, right) != product >> 63
        ? NONE
        : product;
  }

  public static long quotient(long left, long right) {
    return left == NONE || right <= 0 ? NONE : left / right;
  }

  public static long mod(long left, long right) {
    if (left == NONE || right <= 0) {
      return NONE;
    }
    long rest = left % right;
    return rest + (rest >> 63 & right);
  }

  public static long negate(long value) {
    return -value;
  }

  public static long abs(long value) {
    return Math.abs(value);
  }

  public static long min(long left, long right) {
    return Math.min(left, right);
  }

  public static long max(long left, long right) {
    return left == NONE || right == NONE ? NONE : Math.max(left, right);
  }
}
