package dev.aion.solver.stream.automaton;

import dev.aion.solver.Cancellation;
import dev.aion.solver.collect.Groups;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Merges states with the same future, in O(m log n) for m edges however many letters there are. It
 * refines states and edges against each other, after Valmari and Lehtinen (STACS 2008).
 */
public final class Minimiser {
  private Minimiser() {}

  /** The canonical automaton of a pruned, deterministic one that has states, with sorted edges. */
  public static Automaton minimise(Automaton pruned, Cancellation cancellation) {
    Automaton automaton = Pruning.acceptInevitable(pruned, cancellation);
    int[] classes = byLetters(automaton, cancellation);
    if (!isStable(automaton, classes)) {
      classes = refined(automaton, classes, cancellation);
    }
    BitSet all = new BitSet();
    all.set(0, automaton.edgeCount());
    return automaton.quotient(classes, all, cancellation);
  }

  /**
   * For each state, the first one with its acceptance and its letters. Where a letter shows the
   * state that it leaves or enters, as it often does, these are the classes already.
   */
  private static int[] byLetters(Automaton automaton, Cancellation cancellation) {
    int[] classes = new int[automaton.stateCount()];
    int[] slots = new int[Math.multiplyExact(Integer.highestOneBit(classes.length), 4)];
    for (int state = 0; state < classes.length; state++) {
      cancellation.poll();
      long hash = automaton.isAccepting(state) ? 1 : 2;
      for (int edge = automaton.first[state]; edge < automaton.first[state + 1]; edge++) {
        hash = (hash + automaton.letter[edge]) * 0x9E3779B97F4A7C15L;
      }
      int slot = (int) (hash >>> 33) & slots.length - 1;
      while (slots[slot] != 0 && !haveSameLetters(automaton, slots[slot] - 1, state)) {
        slot = slot + 1 & slots.length - 1;
      }
      slots[slot] = slots[slot] == 0 ? state + 1 : slots[slot];
      classes[state] = slots[slot] - 1;
    }
    return classes;
  }

  private static boolean haveSameLetters(Automaton automaton, int one, int other) {
    int[] first = automaton.first;
    int[] letter = automaton.letter;
    return automaton.isAccepting(one) == automaton.isAccepting(other)
        && Arrays.equals(
            letter, first[one], first[one + 1], letter, first[other], first[other + 1]);
  }

  /** Whether each state's edges lead to the classes that those of the first in its class do. */
  private static boolean isStable(Automaton automaton, int[] classes) {
    for (int state = 0; state < classes.length; state++) {
      int shift = automaton.first[classes[state]] - automaton.first[state];
      for (int edge = automaton.first[state];
          shift != 0 && edge < automaton.first[state + 1];
          edge++) {
        if (classes[automaton.target[edge]] != classes[automaton.target[edge + shift]]) {
          return false;
        }
      }
    }
    return true;
  }

  private static int[] refined(Automaton automaton, int[] classes, Cancellation cancellation) {
    Partition states = new Partition(classes, classes.length);
    Partition edges = new Partition(automaton.letter, automaton.letters().size());
    int[] sources = automaton.sources();
    Groups incoming = automaton.incoming();
    // Splitting by all the other blocks also separates the edges into block 0, so it is skipped.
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
    return states.blockOf;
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
