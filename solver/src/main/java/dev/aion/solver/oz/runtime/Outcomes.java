package dev.aion.solver.oz.runtime;

import dev.aion.solver.Control;
import dev.aion.solver.oz.store.Snapshot;
import dev.aion.solver.oz.store.Space;
import dev.aion.solver.oz.store.Tuple;
import dev.aion.solver.report.SearchTree;
import java.util.HashMap;
import java.util.Map;

/** Makes the answers of solvers, counts them, and draws them for the report if one is wanted. */
public final class Outcomes {
  long distributed;
  long failed;
  long solved;

  /** The latest value that an optimiser has reached, and how many optimisers have begun. */
  volatile Number best;

  int optimisations;
  private final SearchTree tree;

  /** The words for each recorded node. */
  private final Map<Integer, Captions> captions = new HashMap<>();

  Outcomes(Control control) {
    tree = SearchTree.of(control).orElse(null);
  }

  public Object failed(Space space) {
    failed++;
    if (tree != null) {
      tree.visit(node(space), SearchTree.Fate.FAILED, () -> "");
    }
    return "failed";
  }

  public Object stable(Snapshot snapshot) {
    int disjunction = snapshot.newestDisjunction();
    int left = SearchTree.UNRECORDED;
    int right = SearchTree.UNRECORDED;
    if (tree != null) {
      int node = node(snapshot.space);
      SearchTree.Fate fate = disjunction == 0 ? SearchTree.Fate.SOLVED : SearchTree.Fate.BRANCHED;
      Captions words =
          node == SearchTree.UNRECORDED
              ? null
              : captions.computeIfAbsent(node, unused -> Captions.of(snapshot));
      tree.visit(node, fate, () -> words.variables(snapshot));
      if (disjunction > 0) {
        Distributor choice = (Distributor) snapshot.parts[disjunction];
        left = tree.add(node, () -> words.decision(snapshot, choice, true));
        right = tree.add(node, () -> words.decision(snapshot, choice, false));
        captions.put(left, words);
        captions.put(right, words);
      }
    }
    if (disjunction == 0) {
      solved++;
      Object solution = new Abstraction(snapshot, Abstraction.Kind.SOLUTION, left);
      return new Tuple(snapshot.home, "solved", new Object[] {solution});
    }
    distributed++;
    Object[] alternatives = {
      new Abstraction(snapshot, Abstraction.Kind.FIRST_CLAUSE, left),
      new Abstraction(snapshot, Abstraction.Kind.OTHER_CLAUSES, right)
    };
    return new Tuple(snapshot.home, "distributed", alternatives);
  }

  public void beginOptimising() {
    optimisations++;
  }

  public void objective(Number value) {
    best = value;
    if (tree != null) {
      tree.objective(value);
    }
  }

  private int node(Space space) {
    return space.origin == SearchTree.ROOT
        ? tree.add(SearchTree.ROOT, () -> "Solve")
        : space.origin;
  }
}
