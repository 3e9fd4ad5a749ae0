package dev.aion.solver.qchr.interpreter;

import static dev.aion.solver.qchr.runtime.Machine.DONE;
import static dev.aion.solver.qchr.runtime.Machine.FAILED;
import static dev.aion.solver.qchr.runtime.Machine.SKIPPED;
import static dev.aion.solver.qchr.runtime.Machine.SUSPENDED;

import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.runtime.Key;
import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.term.Arithmetic;
import dev.aion.solver.qchr.term.Terms;
import java.util.Arrays;
import java.util.List;

/** One of a rule's quantifiers, around the later ones and the body. */
final class Quantified implements Goals.Goal {
  private final Linkage linkage;
  private final int number;
  private final Rule.Quantifier range;
  private final Goals.Goal move;
  private final boolean tabled;
  private final Values.Value[] limits;
  private final List<Conditions.Condition> conditions;
  private final int chosen;
  private final List<String> names;
  private final int[] read;

  Quantified(Linkage linkage, int rule, int level, Goals.Goal move, Values values, boolean tabled) {
    this.linkage = linkage;
    this.move = move;
    this.tabled = tabled;
    number = linkage.handler().quantifierNumber(rule, level);
    range = linkage.handler().quantifier(number);
    limits =
        range.range().stream()
            .map(range.isOverList() ? values::term : values::number)
            .toArray(Values.Value[]::new);
    conditions =
        range.condition().stream()
            .map(new Goals(linkage, values, linkage.traced)::condition)
            .toList();
    chosen = values.slot(range.variable().name());
    names = linkage.handler().ruleOf(number).readBy(level);
    read = names.stream().mapToInt(values::slot).toArray();
  }

  @Override
  public int run(Machine machine, Object[] slots, int depth) {
    linkage.at(range.range().get(0).location());
    Object first = limits[0].of(machine, slots);
    List<Object> items = range.isOverList() ? Terms.elements(first) : null;
    long low = items == null ? Arithmetic.toLong(first) : 0;
    linkage.at(range.range().get(limits.length - 1).location());
    long high = items == null ? Arithmetic.toLong(limits[1].of(machine, slots)) : items.size() - 1;
    if (!tabled || !machine.isKeyed()) {
      return search(machine, slots, items, low, high);
    }
    Key key =
        machine.key(
            number, low, high, new Object[] {first, Terms.list(Arrays.asList(readFrom(slots)))});
    int result = machine.recall(key);
    if (result == SUSPENDED) {
      result = search(machine, slots, items, low, high);
      machine.remember(key, result);
    }
    return result;
  }

  private Object[] readFrom(Object[] slots) {
    return Arrays.stream(read).mapToObj(at -> slots[at]).toArray();
  }

  /** No frame outlives its value, so the slot of the quantified variable can be overwritten. */
  private int search(Machine machine, Object[] slots, List<Object> items, long low, long high) {
    int undecided = range.exists() ? FAILED : DONE;
    int result = undecided;
    boolean reports = machine.enter();
    if (reports) {
      machine.position(names, readFrom(slots));
    }
    int mark = machine.trail.mark();
    for (long value = low; value <= high && result == undecided; value++) {
      machine.tick();
      slots[chosen] = items == null ? (Object) value : items.get((int) value);
      if (linkage.traced) {
        machine.trace().choosing(number, slots[chosen]);
      }
      int status =
          conditions.isEmpty() || conditions.get(0).holds(machine, slots)
              ? machine.settle(move.run(machine, slots, 0))
              : SKIPPED;
      machine.trail.undo(mark);
      if (reports) {
        machine.tried(number, machine.move(slots[chosen]), status);
      }
      result = status == SKIPPED ? result : status;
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
