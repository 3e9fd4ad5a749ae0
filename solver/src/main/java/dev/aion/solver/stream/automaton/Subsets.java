package dev.aion.solver.stream.automaton;

import dev.aion.solver.Cancellation;
import dev.aion.solver.collect.IntList;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes a pruned automaton deterministic after its hidden variables have been dropped. A subset
 * accepts when all its members do. That is exact because the visible values refute every wrong
 * guess of a hidden one within a bounded time.
 */
public final class Subsets {
  private final Automaton automaton;
  private final Map<IntBuffer, Integer> numbers = new HashMap<>();
  private final List<int[]> subsets = new ArrayList<>();

  private Subsets(Automaton automaton) {
    this.automaton = automaton;
  }

  /** A deterministic automaton for the same streams. The given one must have states. */
  public static Automaton determinise(Automaton automaton, Cancellation cancellation) {
    Subsets construction = new Subsets(automaton);
    Automaton.Builder result = new Automaton.Builder(automaton.letters());
    construction.number(new int[] {0});
    for (int state = 0; state < construction.subsets.size(); state++) {
      cancellation.poll();
      construction.expand(construction.subsets.get(state), result);
    }
    BitSet all = new BitSet();
    all.set(0, result.edgeCount());
    return result.build().restricted(all, cancellation);
  }

  private void expand(int[] subset, Automaton.Builder result) {
    int count = 0;
    boolean accepting = true;
    for (int member : subset) {
      count += automaton.first[member + 1] - automaton.first[member];
      accepting &= automaton.isAccepting(member);
    }
    long[] edges = new long[count];
    for (int member : subset) {
      for (int edge = automaton.first[member]; edge < automaton.first[member + 1]; edge++) {
        edges[--count] = (long) automaton.letter[edge] << 32 | automaton.target[edge];
      }
    }
    Arrays.sort(edges);
    IntList targets = new IntList();
    for (int at = 0; at < edges.length; at++) {
      if (at == 0 || edges[at] != edges[at - 1]) {
        targets.add((int) edges[at]);
      }
      if (at + 1 == edges.length || edges[at + 1] >> 32 != edges[at] >> 32) {
        result.addEdge((int) (edges[at] >> 32), number(targets.toArray()));
        targets.truncate(0);
      }
    }
    result.finishState(accepting);
  }

  private int number(int[] subset) {
    Integer known = numbers.putIfAbsent(IntBuffer.wrap(subset), subsets.size());
    if (known != null) {
      return known;
    }
    subsets.add(subset);
    return subsets.size() - 1;
  }
}
