package dev.aion.solver.spacetime.analysis;

import dev.aion.solver.spacetime.model.Access;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** Something that an instant may do. Steps are numbered so that control only flows forward. */
final class Step {
  final int index;
  final Wire guard;
  final List<Step> before;

  /** The first of the steps that lead to this one in a straight line. */
  final Step lineStart;

  final List<Touch> touches = new ArrayList<>();
  final Work work;

  /** Whether a later step has taken up this one's straight line. */
  private boolean continued;

  /** An access, as it falls on a cell, and how a message refers to its statement. */
  record Touch(Step step, Cell cell, Access access, String quoted) {
    Access.Mode mode() {
      return access.mode();
    }

    String verb() {
      return mode() == Access.Mode.READ
          ? "reads"
          : mode() == Access.Mode.WRITE ? "writes" : "updates";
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
