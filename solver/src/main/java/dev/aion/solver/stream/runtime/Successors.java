package dev.aion.solver.stream.runtime;

import dev.aion.solver.Cancellation;
import dev.aion.solver.collect.IntList;
import dev.aion.solver.stream.analysis.StepSystem;
import dev.aion.solver.stream.analysis.StepSystem.Register;
import dev.aion.solver.stream.analysis.StepSystem.Signal;
import dev.aion.solver.stream.automaton.Letters;
import dev.aion.solver.stream.model.Term;
import dev.aion.solver.stream.model.Variable;
import dev.aion.solver.stream.propagation.Network;
import dev.aion.solver.stream.propagation.Store;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds a state's moves by propagation and bisection. */
final class Successors implements Moves {
  private final StepSystem system;
  private final Optional<Store> start;
  private final Store store;
  private final int[] signals;
  private final int[] registers;
  private final int[] updates;

  /** The node of each visible variable, or -1 for one that nothing constrains. */
  private final int[] visible;

  /** The nodes to branch on; a later tier is tried only when the earlier ones are fixed. */
  private final int[][] tiers;

  private final long[] phaseEnds;
  private final int rootMark;
  private int phase = -1;
  private int phaseMark;
  private boolean phaseHolds;

  /** For each open decision: the store's mark, the node, and whether the target was fixed. */
  private final IntList decisions = new IntList();

  private boolean fresh;

  Successors(StepSystem system, Cancellation cancellation) {
    this.system = system;
    Network network = new Network(cancellation);
    Set<Variable> given = new HashSet<>();
    signals = new int[system.signals().size()];
    phaseEnds = new long[signals.length];
    for (int at = 0; at < signals.length; at++) {
      Signal signal = system.signals().get(at);
      given.add(signal.variable());
      signals[at] = network.node(signal.variable());
      phaseEnds[at] = signal.end();
    }
    Arrays.sort(phaseEnds);
    registers = new int[system.registers().size()];
    for (int at = 0; at < registers.length; at++) {
      given.add(system.registers().get(at).variable());
      registers[at] = network.node(system.registers().get(at).variable());
    }
    network.require(system.constraints(), given);
    updates = new int[registers.length];
    for (int at = 0; at < updates.length; at++) {
      updates[at] = network.node(system.registers().get(at).update());
    }
    visible = new int[system.visible().size()];
    for (int at = 0; at < visible.length; at++) {
      Variable variable = system.visible().get(at);
      visible[at] = network.reads(variable) ? network.node(variable) : -1;
    }
    tiers = tiers(system, network);
    start = network.start();
    store = start.orElse(null);
    rootMark = start.isPresent() ? store.mark() : 0;
  }

  private static int[][] tiers(StepSystem system, Network network) {
    Set<Variable> remembered = Term.variables(system.updates());
    IntList[] tiers = {new IntList(), new IntList(), new IntList()};
    for (List<Variable> choices : List.of(system.visible(), system.hidden())) {
      for (Variable choice : choices) {
        if (network.reads(choice)) {
          int tier = system.defined().contains(choice) ? 2 : remembered.contains(choice) ? 0 : 1;
          tiers[tier].add(network.node(choice));
        }
      }
    }
    return new int[][] {tiers[0].toArray(), tiers[1].toArray(), tiers[2].toArray()};
  }

  /** A table for the letters of this system. */
  Letters newLetters() {
    BitSet free = new BitSet();
    for (int at = 0; at < visible.length; at++) {
      free.set(at, visible[at] < 0);
    }
    return new Letters(system.visible(), free);
  }

  /** Times with the same phase allow the same steps. */
  int phase(long time) {
    int from = 0;
    for (int to = phaseEnds.length; from < to; ) {
      int middle = (from + to) >>> 1;
      if (phaseEnds[middle] <= time) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  @Override
  public void open(long time, States states, int state) {
    decisions.truncate(0);
    fresh = start.isPresent() && enterPhase(time);
    for (int at = 0; fresh && at < registers.length; at++) {
      long value = states.register(state, at);
      fresh = store.narrow(registers[at], value, value);
    }
  }

  /** Keeps, of the steps just opened, those that leave no {@code until} pending. */
  void requireGoals() {
    for (int at = 0; fresh && at < updates.length; at++) {
      if (system.registers().get(at).kind() == Register.Kind.PENDING) {
        fresh = store.narrow(updates[at], 0, 0);
      }
    }
  }

  private boolean enterPhase(long time) {
    if (phase != phase(time)) {
      phase = phase(time);
      store.undo(rootMark);
      phaseHolds = true;
      for (int at = 0; phaseHolds && at < signals.length; at++) {
        long value = time < system.signals().get(at).end() ? 1 : 0;
        phaseHolds = store.narrow(signals[at], value, value);
      }
      phaseHolds = phaseHolds && store.propagate();
      phaseMark = store.mark();
    }
    store.undo(phaseMark);
    return phaseHolds;
  }

  @Override
  public boolean next() {
    return next(false);
  }

  /** As {@link #next()}, but free to skip assignments that lead where the last one did. */
  boolean nextTarget() {
    while (!decisions.isEmpty() && decisions.get(decisions.size() - 1) == 1) {
      decisions.truncate(decisions.size() - 3);
    }
    return next(true);
  }

  private boolean next(boolean watchTarget) {
    boolean consistent = fresh && store.propagate();
    fresh = false;
    while (true) {
      if (consistent) {
        int node = choose();
        if (node < 0) {
          return true;
        }
        decisions.add(store.mark());
        decisions.add(node);
        decisions.add(watchTarget && isTargetFixed() ? 1 : 0);
        consistent = store.narrow(node, store.low(node), middle(node)) && store.propagate();
      } else if (decisions.isEmpty()) {
        return false;
      } else {
        decisions.removeLast();
        int node = decisions.removeLast();
        store.undo(decisions.removeLast());
        consistent = store.narrow(node, middle(node) + 1, store.high(node)) && store.propagate();
      }
    }
  }

  private long middle(int node) {
    return store.low(node) + store.high(node) >> 1;
  }

  /** The open node with the fewest values, in the first tier that has one; -1 if none is open. */
  private int choose() {
    for (int[] tier : tiers) {
      int best = -1;
      long narrowest = Long.MAX_VALUE;
      for (int node : tier) {
        long width = store.high(node) - store.low(node);
        if (width > 0 && width < narrowest) {
          best = node;
          narrowest = width;
        }
      }
      if (best >= 0) {
        return best;
      }
    }
    return -1;
  }

  private boolean isTargetFixed() {
    for (int update : updates) {
      if (store.low(update) != store.high(update)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int letter(Letters letters) {
    long[] values = letters.draft();
    for (int at = 0; at < visible.length; at++) {
      if (visible[at] >= 0) {
        values[at] = store.low(visible[at]);
      }
    }
    return letters.intern();
  }

  @Override
  public int target(States states) {
    long[] values = states.draft();
    for (int at = 0; at < updates.length; at++) {
      values[at] = store.low(updates[at]);
    }
    return states.intern();
  }
}
