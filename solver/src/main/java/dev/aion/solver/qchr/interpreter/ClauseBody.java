package dev.aion.solver.qchr.interpreter;

import dev.aion.solver.qchr.analysis.Linker;
import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.model.Modules;
import dev.aion.solver.qchr.prolog.StoredClause;
import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.runtime.Procedure;
import dev.aion.solver.qchr.term.Var;
import java.util.Arrays;

/** The body of a clause that is interpreted. It is prepared when its head first unifies. */
final class ClauseBody implements Procedure {
  private final Linkage linkage;
  private final Clause clause;
  private final String module;
  private Values values;
  private Goals.Goal goal;
  private int size;

  ClauseBody(Linkage linkage, Clause clause, String module) {
    this.linkage = linkage;
    this.clause = clause;
    this.module = module;
    values = new Values(linkage);
    values.slot(Linker.CLAUSE_BARRIER);
  }

  StoredClause stored() {
    Object head = clause.head().value(variable -> new Var(values.slot(variable.name())));
    Object body = clause.body().value(variable -> new Var(values.slot(variable.name())));
    return new StoredClause(head, body, values.slotCount(), this);
  }

  private void prepare() {
    boolean traced = linkage.traced && !module.equals(Modules.LIBRARY);
    Goals.Goal body =
        new Goals(linkage, values, traced).sequence(linkage.linker.body(clause, module).split(","));
    goal = body;
    if (traced) {
      Values.Value head = values.term(clause.head());
      goal =
          (machine, slots, depth) -> {
            machine.trace().entering(head.of(machine, slots), clause.head().location());
            return body.run(machine, slots, depth);
          };
    }
    size = values.slotCount();
    values = null;
  }

  @Override
  public int call(Machine machine, Object[] matched, int depth) {
    if (goal == null) {
      prepare();
    }
    Object[] slots = matched.length == size ? matched : Arrays.copyOf(matched, size);
    for (int at = 1; at < size; at++) {
      if (slots[at] == null) {
        slots[at] = machine.store.variable();
      }
    }
    return goal.run(machine, slots, depth);
  }
}
