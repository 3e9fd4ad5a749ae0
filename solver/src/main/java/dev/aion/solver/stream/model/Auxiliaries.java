package dev.aion.solver.stream.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Checks that the visible variables determine the auxiliary ones. Only then does hiding them leave
 * a set of solutions that a deterministic automaton can accept.
 *
 * <p>{@code a == e} determines {@code a}, and so do {@code first a == e} and {@code next a == e}
 * together, once the other variables of {@code e} are determined and {@code e} reads {@code a} only
 * at earlier times.
 */
public final class Auxiliaries {
  private static final long NEVER = Long.MIN_VALUE / 2;
  private static final long ANY_TIME = Long.MAX_VALUE / 2;

  /** An equation that fixes a variable's start, its later values or both. */
  private record Equation(Variable variable, boolean start, boolean rest, Set<Variable> needs) {}

  private Auxiliaries() {}

  /** The auxiliary variables that the model's equations do not determine. */
  public static Set<Variable> undetermined(Model model) {
    Set<Variable> open = new LinkedHashSet<>(model.variables());
    open.removeIf(variable -> variable.role() != Variable.Role.AUXILIARY);
    Map<Variable, List<Equation>> waiting = new HashMap<>();
    Deque<Equation> ready = new ArrayDeque<>();
    for (Equation equation : open.isEmpty() ? List.<Equation>of() : equations(model)) {
      for (Variable need : equation.needs) {
        waiting.computeIfAbsent(need, unused -> new ArrayList<>()).add(equation);
      }
      if (equation.needs.isEmpty()) {
        ready.add(equation);
      }
    }
    Set<Variable> starts = new HashSet<>();
    Set<Variable> rests = new HashSet<>();
    for (Equation equation = ready.poll(); equation != null; equation = ready.poll()) {
      Variable variable = equation.variable;
      if (equation.start) {
        starts.add(variable);
      }
      if (equation.rest) {
        rests.add(variable);
      }
      if (starts.contains(variable) && rests.contains(variable) && open.remove(variable)) {
        for (Equation other : waiting.getOrDefault(variable, List.of())) {
          if (other.needs.remove(variable) && other.needs.isEmpty()) {
            ready.add(other);
          }
        }
      }
    }
    open.removeIf(variable -> variable.alphabet().size() == 1);
    return open;
  }

  private static List<Equation> equations(Model model) {
    List<Equation> equations = new ArrayList<>();
    for (Constraint constraint : model.constraints()) {
      if (constraint.kind() == Constraint.Kind.EQUAL) {
        equation(constraint.left(), constraint.right()).ifPresent(equations::add);
        equation(constraint.right(), constraint.left()).ifPresent(equations::add);
      }
    }
    return equations;
  }

  private static Optional<Equation> equation(Term side, Term value) {
    boolean next = side.operator() == Operator.NEXT;
    boolean first = side.operator() == Operator.AT && side.number() == 0;
    Term subject = next || first ? side.operand(0) : side;
    if (subject.operator() != Operator.VARIABLE
        || subject.variable().role() != Variable.Role.AUXILIARY
        || latestRead(value, subject.variable()) >= (next ? 1 : 0)) {
      return Optional.empty();
    }
    Set<Variable> needs = Term.variables(List.of(value));
    needs.removeIf(each -> each.role() != Variable.Role.AUXILIARY || each.alphabet().size() == 1);
    needs.remove(subject.variable());
    return Optional.of(new Equation(subject.variable(), !next, !first, needs));
  }

  /** The latest time, relative to now, at which the root reads the variable. */
  private static long latestRead(Term root, Variable variable) {
    Map<Term, Long> latest = new HashMap<>();
    for (Term term : Term.subterms(List.of(root))) {
      boolean reads =
          term.subject() == variable
              || term.subject() instanceof Declaration array
                  && array.variables().contains(variable);
      long time = reads ? 0 : NEVER;
      for (int at = 0; at < term.operands().size(); at++) {
        long inner = latest.get(term.operand(at));
        if (inner != NEVER) {
          time = Math.max(time, shifted(term.operator(), at, inner));
        }
      }
      latest.put(term, time);
    }
    return latest.get(root);
  }

  private static long shifted(Operator operator, int operand, long time) {
    return switch (operator) {
      case NEXT -> time + 1;
      case FBY -> time - operand;
      case AT -> ANY_TIME;
      case CONSTANT, VARIABLE, CELL, SUM, NEGATE, MULTIPLY, DIVIDE, REMAINDER, ABS, NOT -> time;
      case AND, OR, IF, EQ, NE, LT, LE, GT, GE -> time;
    };
  }
}
