package dev.aion.solver.spacetime.runtime;

import java.util.stream.Collectors;
import dev.aion.solver.Control;
import dev.aion.solver.collect.IntList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import dev.aion.solver.report.SearchTree;
import java.util.stream.Stream;
import java.util.StringJoiner;
import dev.aion.solver.spacetime.lattice.Truth;
import dev.aion.solver.spacetime.store.VarStore;
import org.chocosolver.solver.variables.IntVar;

/** Counts what a search finds, tells the host, and draws the tree if a report is wanted. */
public final class Monitor {
  private static final int PROGRESS_MASK = 1023;
  private static final int MOST_ANNOUNCED = 1000;

  private final Control control;
  private final SearchTree tree;
  private final IntList prunedPlaces = new IntList();
  private final long start = System.nanoTime();
  private long nodes;
  private long failures;
  private long solutions;
  private boolean constrained;
  private Integer objective;
  private Map<String, Object> solution = Map.of();
  private String decision = "";

  public Monitor(Control control) {
    this.control = control;
    tree = SearchTree.of(control).orElse(null);
  }

  /** The instants so far, without those that only held a universe. */
  public long nodes() { return nodes; }

  public long failures() { return failures; }

  public long solutions() { return solutions; }

  /** The objective's best value in a solution. */
  public Optional<Integer> objective() { return Optional.ofNullable(objective); }

  /** The best solution or, without an objective, the first. */
  public Map<String, Object> solution() { return solution; }

  /** Whether a variable store was ever propagated. */
  public boolean isConstrained() { return constrained; }

  public double seconds() { return (System.nanoTime() - start) / 1e9; }

  void poll() {
    control.poll();
    if ((nodes & PROGRESS_MASK) == 0) { control.progress(() -> nodes + " nodes, " + solutions + " solutions"); }
  }

  int open(int parent) {
    decision = "";
    return tree == null ? SearchTree.UNRECORDED : tree.add(parent, () -> "start");
  }

  int child(int parent, int place) {
    return tree == null ? SearchTree.UNRECORDED : tree.add(parent, () -> "branch " + (place + 1));
  }

  void pruned(int place) {
    if (tree != null) { prunedPlaces.add(place); }
  }

  /** A branch's body runs only when its node is entered, so only then is its decision known. */
  void entered(int node, WorldLine<?>[] lines) {
    if (tree != null && node != SearchTree.UNRECORDED) {
      decision = Stream.of(lines).filter(Objects::nonNull).map(WorldLine::value).distinct()
          .flatMap(value -> value instanceof VarStore store ? store.recentChanges().stream() : Stream.empty())
          .collect(Collectors.joining(", "));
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
    if (tree != null) { draw(node, clock, fate, branched); }
  }

  private void draw(int node, Clock clock, SearchTree.Fate fate, boolean branched) {
    tree.visit(node, fate, () -> variables(clock));
    for (int at = 0; branched && at < prunedPlaces.size(); at++) {
      tree.visit(child(node, prunedPlaces.get(at)), SearchTree.Fate.PRUNED, () -> "");
    }
    prunedPlaces.truncate(0);
  }

  private String variables(Clock clock) {
    StringJoiner text = new StringJoiner("\n");
    if (!decision.isEmpty()) { text.add("decision = " + decision); }
    clock.describe((name, value) -> {
      if (value instanceof VarStore store) {
        store.variables().forEach(each -> text.add(each.toString()));
      } else if (value != null) {
        text.add(name + " = " + value);
      }
    });
    return text.toString();
  }

  private void solved(VarStore store) {
    solutions++;
    Integer value = store.objective().map(IntVar::getValue).orElse(null);
    boolean best = value == null ? solutions == 1 : objective == null || (store.isMinimizing() ? value < objective : value > objective);
    if (best || solutions <= MOST_ANNOUNCED) {
      Map<String, Object> values = new LinkedHashMap<>();
      store.variables().forEach(each -> values.put(each.getName(), each.getValue()));
      control.solution(values);
      solution = best ? values : solution;
    }
    if (best && value != null) {
      objective = value;
      if (tree != null) { tree.objective(value); }
    }
  }
}
