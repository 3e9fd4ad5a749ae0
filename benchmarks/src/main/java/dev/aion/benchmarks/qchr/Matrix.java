package dev.aion.benchmarks.qchr;

import dev.aion.benchmarks.Peer;
import java.util.List;

/** The search of the matrix example as plain recursion. The argument is d; the seed is 1. */
public final class Matrix implements Peer {
  private static final long MODULUS = 2147483647;

  private int depth;
  private long failures;

  @Override
  public String solve(List<String> arguments) {
    depth = Integer.parseInt(arguments.get(0));
    failures = 0;
    return Games.answer(canWin(depth, 0, 0), failures);
  }

  private boolean canWin(int cuts, long row, long column) {
    if (cuts > 0) {
      return winsAgainstAll(cuts, 2 * row, column) || winsAgainstAll(cuts, 2 * row + 1, column);
    }
    long x = (((row << depth) + column + 1) % MODULUS * 48271 + 1) % MODULUS;
    x = (x * x + 12345) % MODULUS;
    x = (x * x + 12345) % MODULUS;
    failures += x % 100 < 70 ? 0 : 1;
    return x % 100 < 70;
  }

  private boolean winsAgainstAll(int cuts, long row, long column) {
    return canWin(cuts - 1, row, 2 * column) && canWin(cuts - 1, row, 2 * column + 1);
  }
}
