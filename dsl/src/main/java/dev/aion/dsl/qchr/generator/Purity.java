package dev.aion.dsl.qchr.generator;

import dev.aion.solver.qchr.analysis.Linker;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.model.Definition;
import dev.aion.solver.qchr.model.Modules;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the goals whose outcome depends only on their arguments, and which neither read nor change
 * the store. A guard of those needs no stored constraint and no history, just as a comparison.
 */
final class Purity {
  /** The pure ones among the library's predicates that are written in Java. */
  private static final Set<String> IN_JAVA =
      Set.of(
          "functor/3",
          "nth_argument/3",
          "=../2",
          "compare/3",
          "sort/4",
          "skip_list/3",
          "throw/1",
          "convert/3",
          "atom_length/2",
          "joined/3");

  private final Unit unit;
  private final Linker linker;
  private final Map<String, Boolean> known = new HashMap<>();

  Purity(Unit unit) {
    this.unit = unit;
    linker = new Linker(unit.handler.modules());
  }

  /** Whether the predicate, and all that it may call, is pure. */
  boolean holdsFor(String indicator) {
    return known.computeIfAbsent(indicator, this::search);
  }

  private boolean search(String start) {
    Set<String> seen = new HashSet<>(Set.of(start));
    Deque<String> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      Optional<List<Term.Compound>> calls = callsOf(waiting.pop());
      if (calls.isEmpty()) {
        return false;
      }
      for (Term.Compound call : calls.get()) {
        if (Conditions.prints(call)
            || call.subterms().stream().anyMatch(part -> unit.host.method(part).isPresent())) {
          return false;
        }
        if (Builtin.of(call).isEmpty() && seen.add(call.indicator())) {
          waiting.add(call.indicator());
        }
      }
    }
    return true;
  }

  /** Empty for a constraint, and for whatever else has no fixed clauses and may be impure. */
  private Optional<List<Term.Compound>> callsOf(String indicator) {
    List<Term.Compound> calls = new ArrayList<>();
    Optional<Definition> defined = unit.definition(indicator).filter(each -> !each.dynamic());
    if (defined.isEmpty()
        || defined.get().clauses().isEmpty()
            && !(defined.get().module().equals(Modules.LIBRARY)
                && IN_JAVA.contains(indicator.substring(Modules.IN_LIBRARY.length())))) {
      return Optional.empty();
    }
    for (Clause clause : defined.get().clauses()) {
      linker.calls(
          linker.body(clause, defined.get().module()), false, (call, caught) -> calls.add(call));
    }
    return Optional.of(calls);
  }
}
