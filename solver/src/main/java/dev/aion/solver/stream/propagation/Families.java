package dev.aion.solver.stream.propagation;

import dev.aion.solver.Cancellation;
import dev.aion.solver.stream.model.Term;
import dev.aion.solver.stream.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds large families of constraints that compare the same few terms with constants, such as one
 * implication for each cell of a grid. Node by node, each state would touch them all.
 */
final class Families {
  /** A term is a family's key once this many connectives test it. */
  private static final int FREQUENT = 24;

  /**
   * Constraints worth compiling together.
   *
   * @param subjects the terms that they test, in the order that a diagram should
   * @param tests how many tests they make in all
   */
  record Family(List<Term> constraints, List<Term> subjects, long tests) {}

  private Families() {}

  /** The families among the constraints; {@code given} are fixed before search begins. */
  static List<Family> of(List<Term> constraints, Set<Variable> given, Cancellation cancellation) {
    Set<Term> keys = new HashSet<>();
    for (Map.Entry<Term, Integer> entry : tests(constraints).entrySet()) {
      if (entry.getValue() >= FREQUENT && !entry.getKey().isBoolean()) {
        keys.add(entry.getKey());
      }
    }
    if (keys.isEmpty()) {
      return List.of();
    }
    Map<Set<Term>, List<Term>> byKeys = new LinkedHashMap<>();
    for (Term constraint : constraints) {
      cancellation.poll();
      Set<Term> tested = new HashSet<>(tests(List.of(constraint)).keySet());
      tested.retainAll(keys);
      if (!tested.isEmpty()) {
        byKeys.computeIfAbsent(tested, unused -> new ArrayList<>()).add(constraint);
      }
    }
    return byKeys.values().stream()
        .map(members -> family(members, given))
        .filter(family -> family.tests >= FREQUENT)
        .toList();
  }

  /** What the state fixes goes first, so that a state leads straight to its part of a diagram. */
  private static Family family(List<Term> constraints, Set<Variable> given) {
    Map<Term, Integer> tests = tests(constraints);
    Map<Term, Integer> ranks = new HashMap<>();
    tests.forEach(
        (subject, count) ->
            ranks.put(
                subject,
                count < FREQUENT
                    ? 2
                    : given.containsAll(Term.variables(List.of(subject))) ? 0 : 1));
    List<Term> subjects = new ArrayList<>(tests.keySet());
    subjects.sort(Comparator.comparing(ranks::get));
    return new Family(constraints, subjects, tests.values().stream().mapToLong(n -> n).sum());
  }

  private static Map<Term, Integer> tests(List<Term> constraints) {
    Map<Term, Integer> tests = new LinkedHashMap<>();
    Set<Term> seen = new HashSet<>();
    for (Term constraint : constraints) {
      count(constraint, seen, tests);
    }
    return tests;
  }

  private static void count(Term term, Set<Term> seen, Map<Term, Integer> tests) {
    if (Atom.isConnective(term)) {
      if (seen.add(term)) {
        for (Term operand : term.operands()) {
          count(operand, seen, tests);
        }
      }
    } else if (!term.isConstant()) {
      Term subject = Atom.of(term).subject();
      tests.put(subject, tests.getOrDefault(subject, 0) + 1);
    }
  }
}
