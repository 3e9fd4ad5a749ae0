package dev.aion.dsl.spacetime.schedule;

import dev.aion.dsl.spacetime.flat.Access;
import dev.aion.dsl.spacetime.flat.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** Something that an instant may do. Steps are numbered so that control only flows forward. */
public final class Step {
  final int index;
  final Wire guard;
  final List<Step> before;

  /** The first of the steps that lead to this one in a straight line. */
  final Step lineStart;

  final List<Touch> touches = new ArrayList<>();
  final Work work;
  private boolean continued;

  /** What a step does. */
  public sealed interface Work {}

  /** Computes a wire. Without inputs, the wire has its value already. */
  public record Gate(Wire wire, List<Wire> inputs, boolean conjunctive) implements Work {}

  public record Statement(String java, Place place) implements Work {}

  /** Gives a cell its first value. */
  public record Start(Cell cell, String java, Place place) implements Work {}

  /** Sets one of two wires. */
  public record Test(String java, Wire yes, Wire no, Place place) implements Work {}

  /** Runs a universe to its end. */
  public record Search(Plan plan, String queue, Place place) implements Work {}

  /** An access, as it falls on a cell. */
  record Touch(Step step, Cell cell, Access access) {
    Access.Mode mode() {
      return access.mode();
    }
  }

  Step(int index, Wire guard, List<Signal> inputs, Work work) {
    this.index = index;
    this.guard = guard;
    this.work = work;
    before = inputs.stream().map(Signal::after).filter(Objects::nonNull).distinct().toList();
    Step last = before.size() == 1 ? before.get(0) : null;
    boolean straight = last != null && !last.continued && last.guard.formula() == guard.formula();
    if (straight) {
      last.continued = true;
    }
    lineStart = straight ? last.lineStart : this;
  }

  /** The indices of the steps from which control comes to this one. */
  BitSet earlier() {
    BitSet found = new BitSet();
    for (Deque<Step> open = new ArrayDeque<>(before); !open.isEmpty(); ) {
      Step step = open.pop();
      if (!found.get(step.index)) {
        found.set(step.index);
        open.addAll(step.before);
      }
    }
    return found;
  }
}
