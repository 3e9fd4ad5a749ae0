package dev.aion.solver.stream.automaton;

import dev.aion.solver.Cancellation;
import dev.aion.solver.collect.Groups;
import java.util.BitSet;

/**
 * Merges states with the same future, in O(m log n) for m edges however many letters there are. It
 * refines states and edges against each other, after Valmari and Lehtinen (STACS 2008).
 */
public final class Minimiser {
  private Minimiser() {}

  /** The canonical automaton of a pruned, deterministic one that has states. */
  public static Automaton minimise(Automaton pruned, Cancellation cancellation) {
    Automaton automaton = Pruning.acceptInevitable(pruned, cancellation);
    int[] acceptance = new int[automaton.stateCount()];
    for (int state = 0; state < acceptance.length; state++) {
      acceptance[state] = automaton.isAccepting(state) ? 1 : 0;
    }
    Partition states = new Partition(acceptance, 2);
    Partition edges = new Partition(automaton.letter, automaton.letters().size());
    int[] sources = automaton.sources();
    Groups incoming = automaton.incoming();
    // Edges into the first block of states are parted from the rest by all the other blocks.
    int stateBlock = 1;
    for (int edgeBlock = 0; edgeBlock < edges.blockCount(); edgeBlock++) {
      cancellation.poll();
      for (int at = edges.start.get(edgeBlock); at < edges.end.get(edgeBlock); at++) {
        states.mark(sources[edges.elements[at]]);
      }
      states.split();
      for (; stateBlock < states.blockCount(); stateBlock++) {
        markIncoming(states, stateBlock, incoming, edges);
        edges.split();
      }
    }
    BitSet all = new BitSet();
    all.set(0, automaton.edgeCount());
    return automaton.quotient(states.blockOf, all, cancellation);
  }

  private static void markIncoming(Partition states, int block, Groups incoming, Partition edges) {
    for (int at = states.start.get(block); at < states.end.get(block); at++) {
      int state = states.elements[at];
      for (int in = incoming.start(state); in < incoming.start(state + 1); in++) {
        edges.mark(incoming.member(in));
      }
    }
  }
}
