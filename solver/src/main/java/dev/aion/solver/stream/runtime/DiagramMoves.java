package dev.aion.solver.stream.runtime;

import dev.aion.solver.Cancellation;
import dev.aion.solver.stream.analysis.StepSystem;
import dev.aion.solver.stream.analysis.StepSystem.Register;
import dev.aion.solver.stream.analysis.StepSystem.Signal;
import dev.aion.solver.stream.automaton.Letters;
import dev.aion.solver.stream.model.Operator;
import dev.aion.solver.stream.model.Term;
import dev.aion.solver.stream.model.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads a state's moves off one decision diagram of all the constraints, with no propagation. That
 * suits many variables with few values each, such as the flags of a coverage goal. A register comes
 * just before the variable that it remembers, which keeps the diagram of their relation narrow.
 */
final class DiagramMoves implements Moves {
  private static final int LARGEST_ALPHABET = 8;

  private final StepSystem system;
  private final Cancellation cancellation;
  private final ValueDiagrams diagrams;
  private final int[] cells;
  private final int root;
  private final int refuted;

  // By level: the least value, the number of values to choose from or 0 if the state fixes it, and
  // the current value less the least.
  private final long[] low;
  private final int[] choices;
  private final int[] digits;

  private final int[] signalLevels;
  private final int[] registerLevels;

  /** The level of each visible variable, or -1 for one that nothing constrains. */
  private final int[] visibleLevels;

  /** For each register, the diagram of its update; or the level of the variable that it copies. */
  private final int[] updates;

  private final boolean[] copies;

  // The open choices: the level, the node there, and the moves that had been found by then.
  private final int[] openLevels;
  private final int[] openNodes;
  private final long[] foundBefore;
  private int open;
  private long found;
  private boolean fresh;

  /** For each node, the last visit to a state in which it led to no move. */
  private final long[] barrenIn;

  private long visit;

  private DiagramMoves(
      StepSystem system, List<Variable> order, long budget, Cancellation cancellation) {
    this.system = system;
    this.cancellation = cancellation;
    diagrams = new ValueDiagrams(order, budget, cancellation);
    root = diagrams.conjunction(system.constraints());
    refuted = diagrams.leaf(0);
    updates = new int[system.registers().size()];
    copies = new boolean[updates.length];
    registerLevels = new int[updates.length];
    for (int at = 0; at < updates.length; at++) {
      Register register = system.registers().get(at);
      registerLevels[at] = diagrams.level(register.variable());
      copies[at] = register.update().operator() == Operator.VARIABLE;
      updates[at] =
          copies[at]
              ? diagrams.level(register.update().variable())
              : diagrams.of(register.update());
    }
    cells = diagrams.cells.toArray();
    barrenIn = new long[cells.length];
    low = order.stream().mapToLong(each -> each.alphabet().low()).toArray();
    choices = order.stream().mapToInt(each -> (int) each.alphabet().size()).toArray();
    signalLevels =
        system.signals().stream().mapToInt(each -> diagrams.level(each.variable())).toArray();
    IntStream.concat(IntStream.of(signalLevels), IntStream.of(registerLevels))
        .forEach(level -> choices[level] = 0);
    Set<Variable> read = new HashSet<>(order);
    visibleLevels =
        system.visible().stream()
            .mapToInt(each -> read.contains(each) ? diagrams.level(each) : -1)
            .toArray();
    digits = new int[low.length];
    openLevels = new int[low.length];
    openNodes = new int[low.length];
    foundBefore = new long[low.length];
  }

  /** Whether every variable that the system reads has few enough values for a diagram. */
  static boolean suits(StepSystem system) {
    for (Register register : system.registers()) {
      if (register.variable().alphabet().size() > LARGEST_ALPHABET) {
        return false;
      }
    }
    return order(system).stream().allMatch(each -> each.alphabet().size() <= LARGEST_ALPHABET);
  }

  /** The moves of a system that suits, unless its diagrams take more steps than the budget. */
  static Optional<Moves> of(StepSystem system, long budget, Cancellation cancellation) {
    try {
      return Optional.of(new DiagramMoves(system, order(system), budget, cancellation));
    } catch (ValueDiagrams.TooLargeException tooLarge) {
      return Optional.empty();
    }
  }

  private static List<Variable> order(StepSystem system) {
    Map<Variable, Variable> delays = new HashMap<>();
    for (Register register : system.registers()) {
      if (register.update().operator() == Operator.VARIABLE) {
        delays.put(register.update().variable(), register.variable());
      }
    }
    Set<Variable> read = Term.variables(system.constraints());
    read.addAll(Term.variables(system.updates()));
    Set<Variable> chosen = new LinkedHashSet<>();
    for (List<Variable> group : List.of(system.visible(), system.hidden())) {
      for (Variable choice : group) {
        Deque<Variable> history = new ArrayDeque<>();
        for (Variable each = choice;
            read.contains(choice) && each != null;
            each = delays.get(each)) {
          history.push(each);
        }
        chosen.addAll(history);
      }
    }
    Set<Variable> order = new LinkedHashSet<>();
    system.signals().stream().map(Signal::variable).forEach(order::add);
    system.registers().stream().map(Register::variable).forEach(order::add);
    order.removeAll(chosen);
    order.addAll(chosen);
    return List.copyOf(order);
  }

  @Override
  public void open(long time, States states, int state) {
    for (int at = 0; at < signalLevels.length; at++) {
      digits[signalLevels[at]] = time < system.signals().get(at).end() ? 1 : 0;
    }
    for (int at = 0; at < registerLevels.length; at++) {
      digits[registerLevels[at]] = (int) (states.register(state, at) - low[registerLevels[at]]);
    }
    open = 0;
    visit++;
    fresh = true;
  }

  @Override
  public boolean next() {
    cancellation.poll();
    boolean reached = fresh && descend(root, 0);
    fresh = false;
    while (!reached && open > 0) {
      int level = openLevels[open - 1];
      int node = openNodes[open - 1];
      if (++digits[level] < choices[level]) {
        reached = descend(child(node, level), level + 1);
      } else if (foundBefore[--open] == found && node >= 0) {
        barrenIn[node] = visit;
      }
    }
    found += reached ? 1 : 0;
    return reached;
  }

  /** Goes down from the level with the least value at each choice; false if that is no move. */
  private boolean descend(int from, int fromLevel) {
    int node = from;
    for (int level = fromLevel; level < digits.length && node != refuted; level++) {
      if (choices[level] > 0) {
        if (node >= 0 && barrenIn[node] == visit) {
          return false;
        }
        openLevels[open] = level;
        openNodes[open] = node;
        foundBefore[open++] = found;
        digits[level] = 0;
      }
      node = child(node, level);
    }
    return node != refuted;
  }

  private int child(int node, int level) {
    return node >= 0 && cells[node] == level ? cells[node + 1 + digits[level]] : node;
  }

  @Override
  public int letter(Letters letters) {
    long[] values = letters.draft();
    for (int at = 0; at < visibleLevels.length; at++) {
      if (visibleLevels[at] >= 0) {
        values[at] = low[visibleLevels[at]] + digits[visibleLevels[at]];
      }
    }
    return letters.intern();
  }

  @Override
  public int target(States states) {
    long[] values = states.draft();
    for (int at = 0; at < updates.length; at++) {
      values[at] = copies[at] ? low[updates[at]] + digits[updates[at]] : evaluate(updates[at]);
    }
    return states.intern();
  }

  private long evaluate(int diagram) {
    int node = diagram;
    while (node >= 0) {
      node = cells[node + 1 + digits[cells[node]]];
    }
    return diagrams.value(node);
  }
}
