package dev.aion.solver.oz.runtime;

import dev.aion.solver.Control;
import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Printer;
import dev.aion.solver.oz.store.Snapshot;
import dev.aion.solver.oz.store.Space;
import dev.aion.solver.oz.store.Tuple;
import dev.aion.solver.report.SearchTree;

/** Makes the answers of solvers, counts them, and draws them for the report if one is wanted. */
public final class Outcomes {
  private static final int DETAIL = 2_000;

  /** The label under which the prelude's optimisers keep a query's root beside its cost. */
  private static final String WITH_COST = "with cost";

  long distributed;
  long failed;
  long solved;
  private final SearchTree tree;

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
      tree.visit(node, fate, () -> variables(snapshot));
      if (disjunction > 0) {
        Distributor choice = (Distributor) snapshot.parts[disjunction];
        left = tree.add(node, () -> choice.label(true));
        right = tree.add(node, () -> choice.label(false));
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

  public void objective(Number value) {
    if (tree != null) {
      tree.objective(value);
    }
  }

  private int node(Space space) {
    return space.origin == SearchTree.ROOT
        ? tree.add(SearchTree.ROOT, () -> "Solve")
        : space.origin;
  }

  /** The root, and if it is a list, each element too. */
  private static String variables(Snapshot snapshot) {
    Object rest = Node.resolve(snapshot.parts[0]);
    if (rest instanceof Tuple pair && pair.is(WITH_COST, 2)) {
      rest = pair.get(0);
    }
    StringBuilder text = new StringBuilder("root = " + Printer.text(rest, DETAIL));
    for (int at = 1;
        text.length() < DETAIL && rest instanceof Tuple cell && cell.is(Tuple.CONS, 2);
        rest = cell.get(1)) {
      text.append("\nroot.").append(at++).append(" = ").append(Printer.text(cell.get(0), DETAIL));
    }
    return text.toString();
  }
}
