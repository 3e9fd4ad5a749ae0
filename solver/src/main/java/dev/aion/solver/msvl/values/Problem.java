package dev.aion.solver.msvl.values;

import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.reduction.Cell;
import dev.aion.solver.msvl.reduction.Cells;
import dev.aion.solver.msvl.reduction.Choices;
import dev.aion.solver.msvl.reduction.Conflict;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.smt.Query;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The tasks of a state that must be solved together. */
final class Problem {
  private final Cells cells;
  private final Evaluator evaluator;
  private final Set<Task> tasks = new LinkedHashSet<>();
  private final BitSet unknown = new BitSet();

  /** Takes the constraints, and the assignments whose targets they or others speak of. */
  Problem(List<Task> waiting, Cells cells, Evaluator evaluator) {
    this.cells = cells;
    this.evaluator = evaluator;
    for (int before = -1; before < tasks.size(); ) {
      before = tasks.size();
      for (Task task : waiting) {
        boolean linked =
            task.target != null
                && (unknown.get(task.target.number())
                    || cells.isFinal(task.target.number()) && !cells.overwrites);
        if ((linked || task.needsSolver()) && !tasks.contains(task)) {
          admit(task);
        }
      }
    }
  }

  /** Adds the task, unless it reads a framed cell that is still waiting for an assignment. */
  private void admit(Task task) {
    List<Integer> open = new ArrayList<>();
    evaluator.reach(task.condition(), task.context, cell -> open.add(cell.number()));
    open.removeIf(cells::isFinal);
    State state = cells.state();
    if (open.stream()
        .noneMatch(cell -> state.has(cell, State.FRAMED) && !state.has(cell, State.ASSIGNED))) {
      tasks.add(task);
      open.forEach(unknown::set);
    }
  }

  Set<Task> tasks() {
    return tasks;
  }

  boolean involves(Cell cell) {
    return unknown.get(cell.number());
  }

  /** Gives the unknowns the values of the solution that the choices call for. */
  void solve(Machine machine, Choices choices) {
    Translator translator = new Translator(cells, evaluator);
    for (Task task : tasks) {
      machine.cancellation.poll();
      translator.add(task.condition(), task.context, task.statement.place());
      if (task.goal() != Statement.Goal.ANY && !cells.isFinal(task.target.number())) {
        translator.aim(task.target, task.goal() == Statement.Goal.GREATEST, task.statement.place());
      }
    }
    Query query = translator.query();
    List<Integer> unknowns = translator.unknownCells();
    machine.onQuery.accept(query);
    Choices.Draw draw = choices.draw();
    if (draw.values == null) {
      boolean first = !draw.solutions.isStarted();
      draw.values =
          draw.solutions
              .next(query, machine.oracle, values -> holds(unknowns, values))
              .orElseThrow(
                  () ->
                      first
                          ? new Conflict(
                              () -> "the constraints have no solution",
                              () -> machine.oracle.conflict(query))
                          : new Conflict(
                              () -> "the constraints have no other solution", query.place()));
    }
    cells.pick(unknowns, draw.values, choices, query.place());
    for (Task task : tasks) {
      evaluator.reach(
          task.condition(),
          task.context,
          cell -> cells.credit(cell.number(), task.statement.place()));
    }
  }

  /** The check on the solver: evaluates the program's own terms, not their translation. */
  private boolean holds(List<Integer> unknowns, long[] values) {
    return cells.holdsWith(
        unknowns,
        values,
        () ->
            tasks.stream()
                .allMatch(
                    task ->
                        evaluator.evaluate(task.condition(), task.context) != 0
                            && evaluator.hasValue()));
  }
}
