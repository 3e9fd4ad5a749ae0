package dev.aion.solver.msvl.analysis;

import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds constraints that no solver can meet: non-linear ones, and those that a frame rules out. */
final class Solvability {
  private static final int MOST_COMBINATIONS = 256;

  private final Timeline timeline;
  private final Diagnostics diagnostics;

  /** The variables that something assigns. */
  private final Set<Variable> assigned;

  /** The variables that may hold other values than their {@link #constants}. */
  private final Set<Variable> varying;

  private final Set<Variable> framed = new HashSet<>();
  private final Map<Variable, Set<Long>> constants = new HashMap<>();
  private final Set<List<Object>> reported = new HashSet<>();

  Solvability(Timeline timeline, Diagnostics diagnostics) {
    this.timeline = timeline;
    this.diagnostics = diagnostics;
    assigned = timeline.passed();
    varying = new HashSet<>(assigned);
  }

  void check() {
    timeline.forEach(this::noteValues);
    timeline.forEach(
        event -> {
          if (event.statement() instanceof Statement.Constraint constraint) {
            isUnknown(constraint.condition(), !constraint.mixed(), keptAt(event));
            checkFrames(constraint, event.situation());
          } else if (event.statement() instanceof Statement.Assign assign
              && assign.goal() != Statement.Goal.ANY) {
            isUnknown(assign.value(), true, keptAt(event));
          }
        });
  }

  /** The variables that a frame may give a value; in the program's first state, none. */
  private Set<Variable> keptAt(Timeline.Event event) {
    return event.situation().moment().equals(Moment.START) ? Set.of() : framed;
  }

  private void noteValues(Timeline.Event event) {
    Statement statement = event.statement();
    framed.addAll(statement.framed());
    if (statement instanceof Statement.Assign || statement instanceof Statement.Update) {
      Variable target = ((Term.Read) statement.terms().get(0)).variable();
      assigned.add(target);
      if (statement.terms().get(1) instanceof Term.Constant constant) {
        constants.computeIfAbsent(target, unused -> new HashSet<>()).add(constant.value());
      } else {
        varying.add(target);
      }
    } else if (statement instanceof Statement.Constraint constraint) {
      if (constraint.condition() instanceof Term.Binary equation
          && equation.operator() == Operator.EQUAL
          && equation.left() instanceof Term.Read read
          && equation.right() instanceof Term.Constant) {
        assigned.add(read.variable());
      }
      for (Use use : Use.in(constraint.condition())) {
        if (use.ahead() >= (constraint.mixed() ? 1 : 0) && !isHeld(use, event.situation())) {
          varying.add(use.variable());
        }
      }
    }
  }

  private static boolean isHeld(Use use, Situation situation) {
    return situation.holds(use.variable(), Math.max(0, use.ahead()));
  }

  /**
   * Whether the term depends on a variable that only a solver gives a value; reports on the way.
   */
  private boolean isUnknown(Term term, boolean open, Set<Variable> kept) {
    if (term instanceof Term.Previous) {
      return false;
    }
    List<Boolean> operands = new ArrayList<>();
    for (Term operand : term.operands()) {
      operands.add(
          term instanceof Term.Next
              ? isUnknown(operand, true, framed)
              : isUnknown(operand, open, kept));
    }
    if (term instanceof Term.Binary binary && operands.get(1)) {
      if (binary.operator().divides()) {
        nonLinear(binary.place(), "its divisor is solved for");
      } else if (binary.operator() == Operator.TIMES && operands.get(0)) {
        nonLinear(binary.place(), "both factors are solved for");
      }
    } else if (term instanceof Term.Result call && operands.contains(true)) {
      nonLinear(call.place(), "an argument is solved for");
    }
    return operands.contains(true)
        || open
            && term instanceof Term.Read read
            && !assigned.contains(read.variable())
            && !kept.contains(read.variable());
  }

  private void nonLinear(Location place, String reason) {
    diagnostics.error(
        place, Fault.NON_LINEAR, "A constraint must be linear, and this is not: " + reason);
  }

  /** Warns if the constraint fails for all the values that its framed variables can ever have. */
  private void checkFrames(Statement.Constraint constraint, Situation situation) {
    List<Use> uses = Use.in(constraint.condition());
    List<Variable> variables = uses.stream().map(Use::variable).distinct().toList();
    Optional<Variable> culprit =
        uses.stream()
            .filter(use -> use.ahead() >= (constraint.mixed() ? 1 : 0) && isHeld(use, situation))
            .map(Use::variable)
            .filter(variable -> !varying.contains(variable))
            .min(Comparator.comparing(constants::containsKey));
    if (culprit.isEmpty()) {
      return;
    }
    boolean hopeless =
        !constants.containsKey(culprit.get())
            || variables.stream()
                    .allMatch(each -> !varying.contains(each) && constants.containsKey(each))
                && !mayHold(constraint.condition(), uses, variables);
    String name = culprit.get().name();
    if (hopeless && reported.add(List.of(culprit.get(), situation.moment(), situation.branch()))) {
      diagnostics
          .warning(
              constraint.place(),
              Warnings.FRAMED_CONSTRAINT,
              name
                  + " is framed, so it keeps its value and a constraint cannot change it. Solve for another variable, and assign that to "
                  + name)
          .hint(name);
    }
  }

  /** Tries each of its variable's constants for each use. */
  private boolean mayHold(Term condition, List<Use> uses, List<Variable> variables) {
    double combinations =
        uses.stream()
            .mapToDouble(use -> constants.get(use.variable()).size())
            .reduce(1, (left, right) -> left * right);
    if (combinations > MOST_COMBINATIONS
        || variables.stream().anyMatch(each -> !each.sizes().isEmpty())) {
      return true;
    }
    return values(condition).map(all -> !all.equals(Set.of(0L))).orElse(true);
  }

  private Optional<Set<Long>> values(Term term) {
    if (term instanceof Term.Constant constant) {
      return Optional.of(Set.of(constant.value()));
    } else if (term instanceof Term.Read read) {
      return Optional.of(constants.get(read.variable()));
    } else if (term instanceof Term.Next || term instanceof Term.Previous) {
      return values(term.operands().get(0));
    } else if (term instanceof Term.Binary binary) {
      return values(binary.left())
          .flatMap(
              left ->
                  values(binary.right())
                      .flatMap(right -> combined(binary.operator(), left, right)));
    }
    return Optional.empty();
  }

  private static Optional<Set<Long>> combined(
      Operator operator, Set<Long> lefts, Set<Long> rights) {
    try {
      return Optional.of(
          lefts.stream()
              .flatMap(left -> rights.stream().map(right -> operator.apply(left, right)))
              .collect(Collectors.toSet()));
    } catch (ArithmeticException undefined) {
      return Optional.empty();
    }
  }
}
