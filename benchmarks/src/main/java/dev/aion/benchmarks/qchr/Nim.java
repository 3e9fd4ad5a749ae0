package dev.aion.benchmarks.qchr;

import dev.aion.benchmarks.Peer;
import java.util.List;

/** The search of the Nim example as plain recursion. The argument is the heap. */
public final class Nim implements Peer {
  private long lost;

  @Override
  public String solve(List<String> arguments) {
    int heap = Integer.parseInt(arguments.get(0));
    lost = 0;
    return Games.answer(canWin(heap - 1, heap), lost);
  }

  private boolean canWin(int most, int left) {
    for (int taken = 1; taken <= Math.min(most, left); taken++) {
      if (winsAgainstAll(2 * taken, left - taken)) {
        return true;
      }
    }
    lost++;
    return false;
  }

  private boolean winsAgainstAll(int most, int left) {
    for (int taken = 1; taken <= Math.min(most, left); taken++) {
      if (!canWin(2 * taken, left - taken)) {
        lost++;
        return false;
      }
    }
    return true;
  }
}
