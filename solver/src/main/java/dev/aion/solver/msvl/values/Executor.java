package dev.aion.solver.msvl.values;

import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.model.Printer;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.reduction.Cell;
import dev.aion.solver.msvl.reduction.Cells;
import dev.aion.solver.msvl.reduction.Conflict;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.reduction.Storage;
import dev.aion.solver.msvl.temporal.Future;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Carries out a task with the values known so far, and without a solver. */
final class Executor {
  private final Cells cells;
  private final Evaluator evaluator;

  private final boolean unifies;

  Executor(Cells cells, Evaluator evaluator, boolean unifies) {

    this.cells = cells;
    this.evaluator = evaluator;
    this.unifies = unifies;
  }

  /** True if the task is done; otherwise it says which cell it is missing. */
  boolean attempt(Task task) {
    if (task.statement instanceof Statement.Update update) {
      return update(update, task);
    } else if (task.statement instanceof Statement.Assign assign) {
      return assign(assign, task);
    }
    Statement.Constraint constraint = (Statement.Constraint) task.statement;
    return constraint.mixed() ? postpone(constraint, task) : require(constraint, task);
  }

  /** Whether the last evaluation gave a value. An assignment cannot do without one. */
  private boolean isReady(Task task) {
    task.missing = evaluator.missing();
    if (task.missing == null && !evaluator.hasValue()) {
      throw conflict(task, "an assignment reads nil");
    }
    return task.missing == null;
  }

  private boolean update(Statement.Update update, Task task) {
    int index = evaluator.locate(update.target(), task.context);
    if (!isReady(task)) {
      return false;
    }
    long value = evaluator.evaluate(update.value(), task.context);
    if (!isReady(task)) {
      return false;
    }
    Storage storage = task.context.scope().storage(update.target().variable());
    task.context
        .interval()
        .add(new Future.Store(storage, index, update.target().isFixed(), value, update.place()));
    return true;
  }

  private boolean assign(Statement.Assign assign, Task task) {
    if (task.target == null) {
      int index = evaluator.locate(assign.target(), task.context);
      if (!isReady(task)) {
        return false;
      }
      Storage storage = task.context.scope().storage(assign.target().variable());
      task.target = new Cell(storage, cells.place(storage) + index);
      cells.mark(task.target.number(), State.ASSIGNED);
    }
    long value = evaluator.evaluate(assign.value(), task.context);
    if (!isReady(task)) {
      return false;
    }
    cells.bind(task.target.number(), value, assign.place());

    return true;
  }

  private boolean require(Statement.Constraint constraint, Task task) {
    long holds = evaluator.evaluate(constraint.condition(), task.context);
    task.missing = evaluator.missing();
    if (task.missing != null) {
      return unifies
          && constraint.condition() instanceof Term.Binary equation
          && equation.operator() == Operator.EQUAL
          && (unify(equation.left(), equation.right(), task)
              || unify(equation.right(), equation.left(), task));
    } else if (holds == 0 || !evaluator.hasValue()) {
      throw conflict(task, Printer.print(constraint.condition()) + " does not hold");
    }
    return true;
  }

  private boolean unify(Term side, Term other, Task task) {
    if (!(side instanceof Term.Read read)) {
      return false;
    }
    long value = evaluator.evaluate(other, task.context);
    if (!evaluator.hasValue() || read.logical() && value != 0 && value != 1) {
      return false;
    }
    int index = evaluator.locate(read, task.context);
    if (evaluator.hasValue()) {
      cells.bind(
          cells.place(task.context.scope().storage(read.variable())) + index,
          value,
          task.statement.place());
    }
    return evaluator.hasValue();
  }

  /**
   * A mixture component becomes a constraint of the next state, once this one's values are in it.
   */
  private boolean postpone(Statement.Constraint constraint, Task task) {
    task.missing = null;
    Term shifted = shift(constraint.condition(), task).orElseThrow();
    if (task.missing == null) {
      task.context
          .interval()
          .add(
              new Future.Run(
                  new Statement.Constraint(shifted, constraint.place()), task.context.scope()));
    }
    return task.missing == null;
  }

  /** The term as the next state sees it; empty if it does not look ahead. */
  private Optional<Term> shift(Term term, Task task) {
    if (term instanceof Term.Next next) {
      return Optional.of(next.operand());
    }
    List<Optional<Term>> shifted = new ArrayList<>();
    for (Term operand : term.operands()) {
      shifted.add(shift(operand, task));
    }
    if (shifted.stream().noneMatch(Optional::isPresent)) {
      return Optional.empty();
    }
    List<Term> operands = new ArrayList<>();
    for (Term operand : term.operands()) {
      operands.add(shifted.get(operands.size()).orElseGet(() -> constant(operand, task)));
    }
    return Optional.of(term.with(operands));
  }

  private Term constant(Term term, Task task) {
    long value = evaluator.evaluate(term, task.context);
    task.missing = task.missing == null ? evaluator.missing() : task.missing;
    return evaluator.hasValue() ? new Term.Constant(value, term.logical()) : new Term.Nil();
  }

  /** Blames the task, and the statements that gave the values that it reads. */
  private Conflict conflict(Task task, String reason) {
    List<Location> places = new ArrayList<>(List.of(task.statement.place()));
    Set<Integer> read = new LinkedHashSet<>();
    List<Term> terms = task.statement.terms();
    Term last = terms.get(terms.size() - 1);
    Stream.concat(
            Stream.of(last),
            terms.stream().limit(terms.size() - 1).flatMap(target -> target.operands().stream()))
        .forEach(term -> evaluator.reach(term, task.context, cell -> read.add(cell.number())));
    read.removeIf(cell -> !cells.isFinal(cell));
    read.forEach(cell -> cells.source(cell).ifPresent(places::add));
    State state = cells.state();
    return new Conflict(() -> reason + values(state, read), () -> places);
  }

  private static String values(State state, Set<Integer> read) {
    return read.isEmpty()
        ? ""
        : read.stream()
            .limit(8)
            .map(
                cell ->
                    state.name(cell)
                        + " is "
                        + (state.has(cell, State.NIL)
                            ? "nil"
                            : state.owner(cell).variable.typed(state.peek(cell)))
                        + (state.has(cell, State.FRAMED) && !state.has(cell, State.ASSIGNED)
                            ? " by its frame"
                            : ""))
            .collect(Collectors.joining(", ", ", where ", ""));
  }
}
