package dev.aion.solver.msvl.values;

import dev.aion.solver.msvl.model.Property;
import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.msvl.reduction.Cells;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Scope;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.reduction.Storage;
import java.util.ArrayList;
import java.util.List;

/** Tests the conditions of a program's properties on complete states. */
public final class Conditions {
  private final Machine machine;
  private final List<Property.Condition> conditions;
  private final List<Variable> locals;
  private final Evaluator evaluator;

  /**
   * Tests nothing yet.
   *
   * @param steers whether the search must try a solver's other solutions once a condition has read
   *     one
   */
  public Conditions(Machine machine, Functions functions, boolean steers) {
    this.machine = machine;
    conditions = machine.model.conditions();
    locals =
        conditions.stream()
            .flatMap(each -> each.test().variables().stream())
            .filter(Variable::local)
            .distinct()
            .toList();
    evaluator = new Evaluator(functions, new Cells(false));
    evaluator.peeks = !steers;
  }

  /**
   * Sets the state's truths. A function's variable is that of its latest call, or nil outside all.
   */
  public void test(State state) {
    List<Storage> storages = new ArrayList<>();
    for (Variable local : locals) {
      storages.add(state.incarnation(local).orElseGet(() -> machine.local(local)));
    }
    Scope scope = machine.scope.with(locals, storages);
    for (Property.Condition condition : conditions) {
      state.truths |= evaluator.holdsIn(condition.test(), scope, state) ? 1L << condition.bit() : 0;
    }
  }
}
