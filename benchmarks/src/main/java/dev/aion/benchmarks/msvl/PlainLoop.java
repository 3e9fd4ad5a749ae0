package dev.aion.benchmarks.msvl;

import dev.aion.benchmarks.Peer;
import java.util.List;

/** The sum of {@code loop.msvl} as anyone would write it in Java, with overflow checked. */
public final class PlainLoop implements Peer {
  @Override
  public String solve(List<String> arguments) {
    long states = Long.parseLong(arguments.get(0));
    long sum = 0;
    for (long i = 1; i < states; i++) {
      sum = Math.addExact(sum, Math.multiplyExact(i, 3));
    }
    return Long.toString(sum);
  }
}
