package dev.aion.solver.qchr.analysis;

import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One step of the search for a rule's heads, and the head's arguments that are known by then. */
public record Join(int head, List<Integer> known) {
  /** The order of both engines: after the active head, always the one with most known arguments. */
  public static List<Join> plan(Rule rule, int active) {
    List<Term.Compound> heads = rule.constraints();
    List<Join> plan = new ArrayList<>();
    Set<String> bound = new HashSet<>();
    BitSet done = new BitSet();
    for (Join next = new Join(active, List.of()); next != null; ) {
      plan.add(next);
      done.set(next.head);
      bound.addAll(Term.names(List.of(heads.get(next.head))));
      next = null;
      for (int head = done.nextClearBit(0);
          head < heads.size();
          head = done.nextClearBit(head + 1)) {
        List<Integer> known = known(heads.get(head).arguments(), bound);
        if (next == null || known.size() > next.known.size()) {
          next = new Join(head, known);
        }
      }
    }
    return plan;
  }

  private static List<Integer> known(List<Term> arguments, Set<String> bound) {
    List<Integer> known = new ArrayList<>();
    for (int at = 0; at < arguments.size(); at++) {
      Term term = arguments.get(at);
      if (term instanceof Term.Variable one
          ? bound.contains(one.name())
          : term.variables().isEmpty()) {
        known.add(at);
      }
    }
    return known;
  }
}
