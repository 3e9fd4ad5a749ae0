package dev.aion.solver.qchr.interpreter;

import dev.aion.solver.qchr.interpreter.Goals.Goal;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.runtime.Constraint;
import dev.aion.solver.qchr.runtime.Machine;
import java.util.Optional;

/**
 * A rule's guard and body. The variables of its heads have the first slots, the guard's the next.
 */
final class Action {
  private final Linkage linkage;
  private final int number;
  private final Rule rule;
  private final Goal guard;
  private final int guardSlots;
  private final Goal body;
  private final int bodySlots;

  Action(Linkage linkage, int number, boolean tabled) {
    this.linkage = linkage;
    this.number = number;
    rule = linkage.handler().rules().get(number);
    Values values = new Values(linkage);
    Term.names(rule.constraints()).forEach(values::slot);
    guard = new Goals(linkage, values, false).sequence(rule.guard());
    guardSlots = values.slotCount();
    Goal plain = new Goals(linkage, values, linkage.traced).sequence(rule.body());
    body = quantified(0, plain, values, tabled);
    bodySlots = values.slotCount();
  }

  /** The slots of the heads and of the guard, if the guard holds. */
  Optional<Object[]> ask(Machine machine, Object[] headSlots, Constraint[] heads) {
    long age = machine.nextAge();
    Object[] slots = Values.extended(machine, headSlots, guardSlots);
    return rule.guard().isEmpty() || machine.entailed(age, guard.frame(machine, slots), heads)
        ? Optional.of(slots)
        : Optional.empty();
  }

  int run(Machine machine, Object[] asked, int depth) {
    return body.run(machine, Values.extended(machine, asked, bodySlots), depth);
  }

  private Goal quantified(int level, Goal plain, Values values, boolean tabled) {
    return level == rule.quantifiers().size()
        ? plain
        : new Quantified(
            linkage, number, level, quantified(level + 1, plain, values, tabled), values, tabled);
  }
}
