package dev.aion.solver.stream.automaton;

import dev.aion.solver.Cancellation;
import java.math.BigInteger;

/** Counts the prefixes of solutions, for one length after another. */
public final class PrefixCounter {
  private final Automaton automaton;
  private final BigInteger multiplicity;
  private BigInteger scale = BigInteger.ONE;

  /** For each state, the paths from the start that end in it; null for none. */
  private BigInteger[] paths;

  /** Starts at length 0 of a pruned, deterministic automaton. */
  public PrefixCounter(Automaton automaton) {
    this.automaton = automaton;
    multiplicity = automaton.letters().multiplicity();
    paths = new BigInteger[automaton.stateCount()];
    if (paths.length > 0) {
      paths[0] = BigInteger.ONE;
    }
  }

  /** The count for the next length. */
  public BigInteger next(Cancellation cancellation) {
    BigInteger[] longer = new BigInteger[paths.length];
    BigInteger total = BigInteger.ZERO;
    for (int state = 0; state < paths.length; state++) {
      if (paths[state] != null) {
        int from = automaton.first[state];
        int end = automaton.first[state + 1];
        total = total.add(paths[state].multiply(BigInteger.valueOf(end - from)));
        for (int edge = from; edge < end; edge++) {
          cancellation.poll();
          int to = automaton.target[edge];
          longer[to] = longer[to] == null ? paths[state] : longer[to].add(paths[state]);
        }
      }
    }
    paths = longer;
    scale = scale.multiply(multiplicity);
    return total.multiply(scale);
  }
}
