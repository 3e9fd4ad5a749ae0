package dev.aion.solver.qchr.interpreter;

import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.runtime.Reduction;
import dev.aion.solver.qchr.term.Var;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The goal of a run. It is always interpreted: it runs once, may hold any amount of data, and so
 * has no part in the compiled rules, which every goal can share.
 */
public final class Query {
  private final List<String> names;
  private final Goals.Goal goal;
  private final Linkage linkage;

  /** Prepares a goal that has been linked and checked. */
  public Query(Term goal, Linkage linkage) {
    Values values = new Values(linkage);
    names = List.copyOf(Term.names(List.of(goal)));
    for (String name : names) {
      values.slot(name);
    }
    this.goal = new Goals(linkage, values, linkage.traced).sequence(goal.split(","));
    this.linkage = linkage;
  }

  /**
   * Runs the goal on a machine with an empty store, for as many solutions as the listener wants.
   */
  public void solve(Machine machine, Predicate<Reduction> more) {
    Object[] slots = Values.extended(machine, new Object[0], names.size());
    Map<String, Var> shown = new LinkedHashMap<>();
    for (int at = 0; at < slots.length; at++) {
      if (!names.get(at).startsWith("_")) {
        shown.put(names.get(at), (Var) slots[at]);
      }
    }
    linkage.begin(machine);
    if (linkage.traced) {
      machine.trace();
    }
    machine.solve(shown, goal.frame(machine, slots), more);
  }
}
