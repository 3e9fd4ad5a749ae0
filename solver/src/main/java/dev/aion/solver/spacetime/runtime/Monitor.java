package dev.aion.solver.spacetime.runtime;

import dev.aion.solver.Control;
import dev.aion.solver.collect.IntList;
import dev.aion.solver.report.SearchTree;
import dev.aion.solver.spacetime.SpacetimeAnswer;
import dev.aion.solver.spacetime.lattice.Truth;
import dev.aion.solver.spacetime.store.VarStore;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;

/** Counts what a search finds, tells the host, and draws the tree if a report is wanted. */
public final class Monitor {
  private static final int PROGRESS_MASK = 1023;
  private static final int MOST_ANNOUNCED = 1000;
  private static final int MOST_TOLD = 10;

  private final Control control;
  private final SearchTree tree;
  private final IntList pruned = new IntList();
  private final long start = System.nanoTime();
  private long nodes;
  private long failures;
  private long solutions;
  private boolean constrained;
  private Integer objective;

  /** The host reads it from another thread if it has to leave the search behind. */
  private volatile Map<String, Object> solution = Map.of();

  /** Starts the clock. */
  public Monitor(Control control) {
    this.control = control;
    tree = SearchTree.of(control).orElse(null);
  }

  /** The instants so far, without those that only held a universe. */
  public long nodes() {
    return nodes;
  }

  /** The nodes whose propagation failed. */
  public long failures() {
    return failures;
  }

  /** The nodes in which every variable had a value. */
  public long solutions() {
    return solutions;
  }

  /** The objective's best value in a solution. */
  public Optional<Integer> objective() {
    return Optional.ofNullable(objective);
  }

  /** The best solution or, without an objective, the first. */
  public Map<String, Object> solution() {
    return solution;
  }

  /** Whether a variable store was ever propagated. */
  public boolean isConstrained() {
    return constrained;
  }

  /** The time since the monitor was made. */
  public double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  void poll() {
    control.poll();
    if ((nodes & PROGRESS_MASK) == 0) {
      control.progress(() -> nodes + " nodes, " + solutions + " solutions");
    }
  }

  int open(int parent) {
    return tree == null ? SearchTree.UNRECORDED : tree.add(parent, () -> "start");
  }

  int child(int parent, Branch branch, Clock clock) {
    return tree == null
        ? SearchTree.UNRECORDED
        : tree.add(parent, () -> Captions.label(branch, clock));
  }

  /** A pruned branch is drawn only beside one that is not. */
  void pruned(int parent, Branches siblings) {
    if (tree != null
        && IntStream.range(0, siblings.size()).anyMatch(at -> siblings.get(at) != Branch.PRUNED)) {
      pruned.add(tree.add(parent, () -> "prune"));
    }
  }

  void visited(int node, Clock clock, boolean counted, boolean branched) {
    nodes += counted ? 1 : 0;
    SearchTree.Fate fate = branched || !counted ? SearchTree.Fate.BRANCHED : SearchTree.Fate.PRUNED;
    for (WorldLine<?> line : clock.lines) {
      if (line != null && line.value() instanceof VarStore store) {
        Truth verdict = store.takeVerdict().orElse(null);
        constrained |= verdict != null;
        if (verdict == Truth.FALSE) {
          failures++;
          fate = SearchTree.Fate.FAILED;
        } else if (verdict == Truth.TRUE) {
          solved(store);
          fate = SearchTree.Fate.SOLVED;
        }
      }
    }
    if (tree != null) {
      tree.visit(node, fate, () -> Captions.variables(clock));
      while (!pruned.isEmpty()) {
        tree.visit(pruned.removeLast(), SearchTree.Fate.PRUNED, () -> "");
      }
    }
  }

  /** People hear of each improvement or, without an objective, of the first few solutions. */
  private void tell(Map<String, Object> values, Integer value, boolean best) {
    if (value == null ? solutions <= MOST_TOLD : best) {
      String worth = value == null ? "" : ", with objective " + value;
      control.found("Solution " + solutions + worth + ": " + SpacetimeAnswer.line(values));
    }
  }

  private void solved(VarStore store) {
    solutions++;
    Integer value = store.objective().map(IntVar::getValue).orElse(null);
    boolean best =
        value == null
            ? solutions == 1
            : objective == null || (store.isMinimizing() ? value < objective : value > objective);
    if (best || solutions <= MOST_ANNOUNCED) {
      Map<String, Object> values = new LinkedHashMap<>();
      store.variables().forEach(each -> values.put(each.getName(), each.getValue()));
      control.solution(values);
      tell(values, value, best);
      solution = best ? values : solution;
    }
    if (best && value != null) {
      objective = value;
      if (tree != null) {
        tree.objective(value);
      }
    }
  }
}
