package dev.aion.solver.stream.automaton;

import dev.aion.solver.Cancellation;
import dev.aion.solver.collect.Groups;
import dev.aion.solver.collect.IntList;
import java.util.BitSet;

/** Works out which states lie on infinite runs. */
public final class Pruning {
  private final Automaton automaton;
  private final Cancellation cancellation;
  private final int[] sources;
  private final Groups incoming;

  private Pruning(Automaton automaton, Cancellation cancellation) {
    this.automaton = automaton;
    this.cancellation = cancellation;
    sources = automaton.sources();
    incoming = automaton.incoming();
  }

  /**
   * Keeps the states from which there is an accepting run. Reaching an accepting state is not
   * enough.
   */
  public static Automaton prune(Automaton automaton, Cancellation cancellation) {
    Pruning pruning = new Pruning(automaton, cancellation);
    BitSet live = pruning.reaching(pruning.lasting(automaton.accepting));
    if (!live.get(0)) {
      return new Automaton.Builder(automaton.letters()).build();
    }
    BitSet kept = new BitSet(automaton.edgeCount());
    for (int edge = 0; edge < automaton.edgeCount(); edge++) {
      if (live.get(automaton.target[edge])) {
        kept.set(edge);
      }
    }
    return automaton.restricted(kept, cancellation);
  }

  /**
   * Also accepts in each state from which no run can stay pending for ever. In a pruned,
   * deterministic automaton, acceptance then depends on a state's language alone.
   */
  static Automaton acceptInevitable(Automaton automaton, Cancellation cancellation) {
    BitSet pending = (BitSet) automaton.accepting.clone();
    pending.flip(0, automaton.stateCount());
    BitSet accepting = new Pruning(automaton, cancellation).lasting(pending);
    accepting.flip(0, automaton.stateCount());
    return automaton.withAccepting(accepting);
  }

  /** The states of the set from which some run stays in it for ever. */
  private BitSet lasting(BitSet set) {
    boolean[] inside = new boolean[automaton.stateCount()];
    int[] exits = new int[inside.length];
    IntList stuck = new IntList();
    for (int state = set.nextSetBit(0); state >= 0; state = set.nextSetBit(state + 1)) {
      inside[state] = true;
      for (int edge = automaton.first[state]; edge < automaton.first[state + 1]; edge++) {
        exits[state] += set.get(automaton.target[edge]) ? 1 : 0;
      }
      if (exits[state] == 0) {
        stuck.add(state);
      }
    }
    while (!stuck.isEmpty()) {
      cancellation.poll();
      int state = stuck.removeLast();
      for (int at = incoming.start(state); at < incoming.start(state + 1); at++) {
        int source = sources[incoming.member(at)];
        if (inside[source] && --exits[source] == 0) {
          stuck.add(source);
        }
      }
    }
    BitSet lasting = new BitSet();
    for (int state = 0; state < exits.length; state++) {
      if (exits[state] > 0) {
        lasting.set(state);
      }
    }
    return lasting;
  }

  /** Extends the set to all states that can reach it. */
  private BitSet reaching(BitSet set) {
    IntList open = new IntList();
    for (int state = set.nextSetBit(0); state >= 0; state = set.nextSetBit(state + 1)) {
      open.add(state);
    }
    while (!open.isEmpty()) {
      cancellation.poll();
      int state = open.removeLast();
      for (int at = incoming.start(state); at < incoming.start(state + 1); at++) {
        int source = sources[incoming.member(at)];
        if (!set.get(source)) {
          set.set(source);
          open.add(source);
        }
      }
    }
    return set;
  }
}
