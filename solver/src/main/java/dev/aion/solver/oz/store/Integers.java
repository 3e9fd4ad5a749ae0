package dev.aion.solver.oz.store;

import java.math.BigInteger;

/** An integer is a {@link Long} if it fits one, and otherwise a {@link BigInteger}. */
public final class Integers {
  private Integers() {}

  /** The integer in its one proper form. */
  public static Number normal(BigInteger number) {
    return number.bitLength() < Long.SIZE ? (Number) number.longValue() : number;
  }

  /** An integer of either form as a big one. */
  public static BigInteger big(Object number) {
    return number instanceof Long small ? BigInteger.valueOf(small) : (BigInteger) number;
  }

  /** The sign of the difference. */
  public static int compare(Object left, Object right) {
    return left instanceof Long one && right instanceof Long other
        ? Long.compare(one, other)
        : big(left).compareTo(big(right));
  }
}
