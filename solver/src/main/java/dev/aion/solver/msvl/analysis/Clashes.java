package dev.aion.solver.msvl.analysis;

import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.model.Printer;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds assignments and objectives that meet in one state, and cannot both hold. */
final class Clashes {
  private final Timeline timeline;
  private final Diagnostics diagnostics;
  private final Map<Slot, Sum> writes = new HashMap<>();
  private final Map<Slot, Statement.Assign> objectives = new HashMap<>();

  /** A cell, or with no variable the objective, in one state of one branch. */
  private record Slot(int branch, int anchor, long offset, Variable variable, List<Term> indices) {
    Slot(Situation situation, int ahead, Variable variable, List<Term> indices) {
      this(
          situation.branch(),
          situation.moment().anchor(),
          situation.moment().after(ahead).offset(),
          variable,
          indices);
    }
  }

  /** A value as a constant added to a base, which is the text of a term and when it is computed. */
  private record Sum(String base, long addend, Term value, Location place) {}

  Clashes(Timeline timeline, Diagnostics diagnostics) {
    this.timeline = timeline;
    this.diagnostics = diagnostics;
  }

  void check() {
    timeline.forEach(
        event -> {
          Statement statement = event.statement();
          Write.of(statement)
              .ifPresent(write -> check(write, event.situation(), statement.place()));
          if (statement instanceof Statement.Assign assign) {
            checkObjective(assign, event.situation());
            checkCircle(assign);
          }
        });
  }

  private void check(Write write, Situation situation, Location place) {
    Term.Read target = write.target();
    if (!target.isFixed()) {
      return;
    }
    Sum sum = split(write.value(), write.ahead(), place);
    Sum other =
        writes.putIfAbsent(
            new Slot(situation, write.ahead(), target.variable(), target.operands()), sum);
    if (other != null && other.base.equals(sum.base) && other.addend != sum.addend) {
      diagnostics
          .warning(
              place,
              Warnings.CONFLICT,
              Printer.print(target)
                  + " is given both "
                  + Printer.print(other.value)
                  + " and "
                  + Printer.print(sum.value)
                  + " in one state")
          .related(other.place, "The other one is here");
    }
  }

  private static Sum split(Term value, int ahead, Location place) {
    if (value instanceof Term.Constant constant) {
      return new Sum("", constant.value(), value, place);
    } else if (value instanceof Term.Binary sum
        && sum.right() instanceof Term.Constant addend
        && (sum.operator() == Operator.PLUS || sum.operator() == Operator.MINUS)) {
      return new Sum(
          ahead + Printer.print(sum.left()),
          sum.operator() == Operator.PLUS ? addend.value() : -addend.value(),
          value,
          place);
    }
    return new Sum(ahead + Printer.print(value), 0, value, place);
  }

  private void checkObjective(Statement.Assign assign, Situation situation) {
    if (assign.goal() != Statement.Goal.ANY) {
      Statement.Assign other =
          objectives.putIfAbsent(new Slot(situation, 0, null, List.of()), assign);
      if (other != null && other.goal() != assign.goal()) {
        diagnostics
            .error(
                assign.place(),
                Fault.MAX_WITH_MIN,
                "A state has one objective, max or min. To use these names for ordinary variables, declare them")
            .related(other.place(), "The other one is here");
      }
    }
  }

  private void checkCircle(Statement.Assign assign) {
    Variable variable = assign.target().variable();
    if (variable.sizes().isEmpty()
        && Use.in(assign.value()).stream()
            .anyMatch(use -> use.ahead() == 0 && use.variable().equals(variable))) {
      diagnostics
          .warning(
              assign.place(),
              Warnings.CIRCULAR,
              "Both sides of `<==` are in one state, so "
                  + variable.name()
                  + " depends on itself. `:=` assigns in the next state")
          .hint(variable.name());
    }
  }
}
