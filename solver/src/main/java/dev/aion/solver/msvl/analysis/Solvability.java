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
    Optional<Write> write = Write.of(statement);
    write.ifPresent(each -> assigned.add(each.target().variable()));
    for (Use use : Use.givenBy(statement)) {
      if (statement instanceof Statement.Constraint) {
        if (!isHeld(use, event.situation())) {
          varying.add(use.variable());
        }
      } else if (write.orElseThrow().value() instanceof Term.Constant constant) {
        constants.computeIfAbsent(use.variable(), unused -> new HashSet<>()).add(constant.value());
      } else {
        varying.add(use.variable());
      }
    }
  }

  private static boolean isHeld(Use use, Situation situation) {
    return situation.holds(use.variable(), use.ahead());
  }

  /**
   * Whether the term depends on a variable that only a solver gives a value; reports on the way.
   */
  private boolean isUnknown(Term term, boolean open, Set<Variable> kept) {
    int shift = Use.shift(term);
    List<Boolean> operands = new ArrayList<>();
    for (Term operand : term.operands()) {
      operands.add(shift >= 0 && isUnknown(operand, open || shift > 0, shift > 0 ? framed : kept));
    }
    boolean any = operands.contains(true);
    return switch (term.kind()) {
      case READ -> {
        Variable variable = ((Term.Read) term).variable();
        yield any || open && !assigned.contains(variable) && !kept.contains(variable);
      }
      case BINARY -> {
        Term.Binary binary = (Term.Binary) term;
        if (operands.get(1) && binary.operator().divides()) {
          nonLinear(binary.place(), "its divisor is solved for");
        } else if (!operands.contains(false) && binary.operator() == Operator.TIMES) {
          nonLinear(binary.place(), "both factors are solved for");
        }
        yield any;
      }
      case RESULT -> {
        if (any) {
          nonLinear(((Term.Result) term).place(), "an argument is solved for");
        }
        yield any;
      }
      case CONSTANT, NIL, NOT, DISTINCT, CASES, NEXT, PREVIOUS -> any;
    };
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
        Use.givenBy(constraint).stream()
            .filter(use -> isHeld(use, situation))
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
    return switch (term.kind()) {
      case CONSTANT -> Optional.of(Set.of(((Term.Constant) term).value()));
      case READ -> Optional.of(constants.get(((Term.Read) term).variable()));
      case NEXT, PREVIOUS -> values(term.operands().get(0));
      case BINARY -> combined((Term.Binary) term);
      case NIL, NOT, DISTINCT, CASES, RESULT -> Optional.empty();
    };
  }

  private Optional<Set<Long>> combined(Term.Binary binary) {
    Set<Long> results = new HashSet<>();
    Set<Long> rights = values(binary.right()).orElse(Set.of());
    try {
      for (long left : values(binary.left()).orElse(Set.of())) {
        rights.forEach(right -> results.add(binary.operator().apply(left, right)));
      }
    } catch (ArithmeticException undefined) {
      results.clear();
    }
    return Optional.of(results).filter(all -> !all.isEmpty());
  }
}
