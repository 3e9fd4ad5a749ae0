package dev.aion.solver.qchr.interpreter;

import static dev.aion.solver.qchr.runtime.Machine.DONE;
import static dev.aion.solver.qchr.runtime.Machine.FAILED;
import static dev.aion.solver.qchr.runtime.Machine.SUSPENDED;

import dev.aion.solver.qchr.interpreter.Goals.Goal;
import dev.aion.solver.qchr.interpreter.Values.Value;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.runtime.Key;
import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.term.Arithmetic;
import java.util.Arrays;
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
    rule = linkage.handler.rules().get(number);
    Values values = new Values(linkage);
    Term.names(rule.constraints()).forEach(values::slot);
    guard = new Goals(linkage, values, false).sequence(rule.guard());
    guardSlots = values.slotCount();
    Goal plain = new Goals(linkage, values, linkage.traced).sequence(rule.body());
    body = rule.quantifier().isPresent() ? quantified(plain, values, tabled) : plain;
    bodySlots = values.slotCount();
  }

  /** The slots of the heads and of the guard, if the guard holds. */
  Optional<Object[]> ask(Machine machine, Object[] headSlots) {
    long age = machine.nextAge();
    Object[] slots = Values.extended(machine, headSlots, guardSlots);
    return rule.guard().isEmpty() || machine.entailed(age, guard.frame(machine, slots))
        ? Optional.of(slots)
        : Optional.empty();
  }

  int run(Machine machine, Object[] asked, int depth) {
    return body.run(machine, Values.extended(machine, asked, bodySlots), depth);
  }

  private Goal quantified(Goal move, Values values, boolean tabled) {
    Rule.Quantifier range = rule.quantifier().orElseThrow();
    Value lowest = values.number(range.low());
    Value highest = values.number(range.high());
    int chosen = values.slot(range.variable().name());
    int[] read = Term.names(rule.body()).stream().mapToInt(values::slot).toArray();
    return (machine, slots, depth) -> {
      linkage.place = range.low().location();
      long low = Arithmetic.toLong(lowest.of(machine, slots));
      linkage.place = range.high().location();
      long high = Arithmetic.toLong(highest.of(machine, slots));
      if (!tabled) {
        return search(machine, move, slots, chosen, low, high);
      }
      Key key =
          machine.key(number, low, high, Arrays.stream(read).mapToObj(at -> slots[at]).toArray());
      int result = machine.recall(key);
      if (result == SUSPENDED) {
        result = search(machine, move, slots, chosen, low, high);
        machine.remember(key, result);
      }
      return result;
    };
  }

  /** No frame outlives its value, so the slot of the quantified variable can be overwritten. */
  private int search(Machine machine, Goal move, Object[] slots, int chosen, long low, long high) {
    int undecided = rule.quantifier().orElseThrow().exists() ? FAILED : DONE;
    int result = undecided;
    boolean reports = machine.enter();
    int mark = machine.trail.mark();
    for (long value = low; value <= high && result == undecided; value++) {
      machine.tick();
      if (linkage.traced) {
        machine.trace().choosing(number, value);
      }
      slots[chosen] = value;
      result = machine.settle(move.run(machine, slots, 0));
      if (reports) {
        machine.tried(number, value, result);
      }
      machine.trail.undo(mark);
      if (value == high) {
        break;
      }
    }
    machine.trail.release(mark);
    if (reports) {
      machine.leave(number, result);
    }
    machine.ended(result);
    return result;
  }
}
