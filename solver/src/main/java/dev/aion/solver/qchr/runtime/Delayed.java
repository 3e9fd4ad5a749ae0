package dev.aion.solver.qchr.runtime;

import dev.aion.solver.qchr.model.Modules;

/** A goal that waits, as a hidden constraint, until one of a term's variables is bound. */
final class Delayed extends Constraint {
  /** Stands for the declaration of all delayed goals. */
  static final int DECLARATION = -1;

  private final Machine machine;
  private final Object trigger;
  private final Object goal;

  Delayed(Machine machine, Index index, Object trigger, Object goal) {
    super(index, 0);
    this.machine = machine;
    this.trigger = trigger;
    this.goal = goal;
  }

  @Override
  public Object[] arguments() {
    return new Object[] {trigger};
  }

  @Override
  public Constraint copy() {
    return new Delayed(machine, index, trigger, goal);
  }

  @Override
  public int activate(int depth) {
    machine.effect();
    machine.store.remove(this);
    return machine
        .procedure(Modules.IN_LIBRARY + "call/1")
        .call(machine, new Object[] {goal}, depth);
  }
}
