package dev.aion.solver.report;

import dev.aion.solver.Control;
import dev.aion.solver.collect.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Records the first nodes of a search for the report page. Nodes are numbered from 0 in the order
 * in which they are added; the page also replays the order in which they were visited.
 */
public final class SearchTree {
  /** The number of a node that was not recorded. Such a node may be passed to every method. */
  public static final int UNRECORDED = -2;

  /** The parent of a root. Each restart or nested search may have a root of its own. */
  public static final int ROOT = -1;

  private static final int MOST_NODES = 200_000;
  private static final int MOST_CHARACTERS = 8_000_000;
  private static final int MOST_OBJECTIVES = 10_000;

  /** What became of a node. */
  public enum Fate {
    OPEN,
    BRANCHED,
    SOLVED,
    FAILED,
    PRUNED
  }

  private final IntList parents = new IntList();
  private final IntList fates = new IntList();
  private final IntList visits = new IntList();
  private final List<String> labels = new ArrayList<>();
  private final List<String> details = new ArrayList<>();
  private final List<List<Number>> objectives = new ArrayList<>();
  private long characters;
  private long visitCount;
  private long unrecorded;

  private SearchTree() {}

  /** A tree that the run's report will show; empty if no report is wanted. */
  public static Optional<SearchTree> of(Control control) {
    if (!control.wantsReport()) {
      return Optional.empty();
    }
    SearchTree tree = new SearchTree();
    control.illustrate("tree", tree::data);
    return Optional.of(tree);
  }

  /** Adds an open node, with the decision that leads to it, and returns its number. */
  public synchronized int add(int parent, Supplier<String> label) {
    if (parent == UNRECORDED || parents.size() == MOST_NODES) {
      unrecorded++;
      return UNRECORDED;
    }
    parents.add(parent);
    fates.add(Fate.OPEN.ordinal());
    labels.add(text(label));
    details.add("");
    return parents.size() - 1;
  }

  /**
   * Says what became of a node, now.
   *
   * @param variables lines of the form {@code name = value}; asked for only while there is room
   */
  public synchronized void visit(int node, Fate fate, Supplier<String> variables) {
    visitCount++;
    if (node != UNRECORDED) {
      if (fates.get(node) == Fate.OPEN.ordinal()) {
        visits.add(node);
      }
      fates.set(node, fate.ordinal());
      details.set(
          node,
          fate == Fate.SOLVED && characters < 2L * MOST_CHARACTERS
              ? counted(variables)
              : text(variables));
    }
  }

  /** Notes the objective's value at this point of the search. */
  public synchronized void objective(Number value) {
    if (objectives.size() == MOST_OBJECTIVES) {
      objectives.remove(MOST_OBJECTIVES - 1);
    }
    objectives.add(List.of(visitCount, value));
  }

  private String text(Supplier<String> source) {
    return characters < MOST_CHARACTERS ? counted(source) : "";
  }

  private String counted(Supplier<String> source) {
    String text = source.get();
    characters += text.length();
    return text;
  }

  private synchronized Map<String, Object> data() {
    return Map.of(
        "parents", parents.toArray(),
        "fates", fates.toArray(),
        "visits", visits.toArray(),
        "labels", List.copyOf(labels),
        "details", List.copyOf(details),
        "objectives", List.copyOf(objectives),
        "unrecorded", unrecorded,
        "detailsCut", characters >= MOST_CHARACTERS);
  }
}
