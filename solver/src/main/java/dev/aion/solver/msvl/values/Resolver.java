package dev.aion.solver.msvl.values;

import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.msvl.reduction.Cell;
import dev.aion.solver.msvl.reduction.Cells;
import dev.aion.solver.msvl.reduction.Choices;
import dev.aion.solver.msvl.reduction.Conflict;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Scope;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.temporal.Context;
import dev.aion.solver.msvl.temporal.Future;
import dev.aion.solver.msvl.temporal.Present;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds a state's values, which takes the semi-normal form to the normal form.
 *
 * <p>Assignments and unifications go first. When all is stuck, a needed cell that nothing has
 * assigned is settled: it keeps its framed value, or is solved for, or is nil. If a statement
 * behind another guard could still assign the cell, that is a choice, whose other branch waits for
 * it.
 */
public final class Resolver implements Present {
  private static final int MANY_TASKS = 64;

  private final Machine machine;
  private final Cells cells;
  private final Evaluator evaluator;
  private final Executor executor;
  private final List<Task> waiting = new ArrayList<>();
  private final List<Task> outputs = new ArrayList<>();

  /** The cells that guards, and the indices of assignments, were missing in the latest round. */
  private final List<Cell> blockers = new ArrayList<>();

  private Choices choices;
  private Statement.Assign objective;
  private boolean unfinished;

  /** Without unification, equations go to the solver like other constraints. */
  public Resolver(Machine machine, Functions functions, boolean unifies) {
    this.machine = machine;
    cells = new Cells(machine.model.overwrites());
    evaluator = new Evaluator(functions, cells);
    executor = new Executor(cells, evaluator, unifies);
  }

  @Override
  public void begin(Choices made) {
    choices = made;
    objective = null;
    waiting.clear();
    outputs.clear();

    cells.begin(machine.emptyState());
  }

  @Override
  public State state() {
    return cells.state();
  }

  @Override
  public Truth test(Term guard, Context context) {
    long value = evaluator.evaluate(guard, context);
    if (evaluator.missing() != null) {
      blockers.add(evaluator.missing());
      return Truth.NOT_YET;
    }
    return value != 0 && evaluator.hasValue() ? Truth.YES : Truth.NO;
  }

  @Override
  public Term recall(Term term, Context context, Location place) {
    return Term.of(evaluator.evaluate(term, context));
  }

  @Override
  public void post(Statement statement, Context context) {
    Task task = new Task(statement, context);
    if (statement instanceof Statement.Output) {
      outputs.add(task);
      return;
    }
    if (statement instanceof Statement.Assign assign && assign.goal() != Statement.Goal.ANY) {
      if (objective != null && objective.goal() != assign.goal()) {
        throw new Fault(
            assign.place(),
            Fault.MAX_WITH_MIN,
            "A state has one objective, and this one already has that of line "
                + objective.place().line());
      }
      objective = assign;
    }
    if (!executor.attempt(task)) {
      waiting.add(task);
    }
  }

  @Override
  public void keep(List<Variable> variables, Scope scope, State previous, Location place) {
    for (int at = 0; at < variables.size(); at++) {
      cells.keep(scope.storage(variables.get(at)), previous, place);
    }
  }

  @Override
  public void store(Future.Store store) {
    int cell = cells.place(store.storage()) + store.index();
    cells.mark(cell, State.ASSIGNED);
    cells.bind(cell, store.value(), store.origin());
  }

  @Override
  public boolean retry() {
    blockers.clear();
    boolean progress = waiting.size() > MANY_TASKS && cascade();
    int kept = 0;
    for (int at = 0; at < waiting.size(); at++) {
      Task task = waiting.get(at);
      if (!executor.attempt(task)) {
        waiting.set(kept++, task);
        if (task.statement instanceof Statement.Assign && task.target == null) {
          blockers.add(task.missing);
        }
      }
    }
    if (kept == waiting.size()) {
      return progress;
    }
    waiting.subList(kept, waiting.size()).clear();
    return true;
  }

  /** Follows a chain of assignments in one pass, in whatever order it was written. */
  private boolean cascade() {
    machine.cancellation.poll();
    Map<Integer, List<Task>> blocked = new HashMap<>();
    Deque<Task> due = new ArrayDeque<>();
    for (Task task : waiting) {
      if (cells.isFinal(task.missing.number())) {
        due.add(task);
      } else {
        blocked.computeIfAbsent(task.missing.number(), unused -> new ArrayList<>()).add(task);
      }
    }
    Set<Task> done = new HashSet<>();
    while (!due.isEmpty()) {
      Task task = due.remove();
      if (executor.attempt(task) && done.add(task) && task.target != null) {
        due.addAll(Objects.requireNonNullElse(blocked.remove(task.target.number()), List.of()));
      }
    }
    return waiting.removeIf(done::contains);
  }

  @Override
  public boolean settle(boolean mayStartMore) {
    unfinished = mayStartMore;
    boolean kept = false;
    for (Cell cell : blockers) {
      kept |= !cell.storage().late && cells.isKeepable(cell.number()) && suppose(cell);
    }
    if (kept) {
      return true;
    }
    for (Cell cell : blockers) {
      if (cells.isKeepable(cell.number())) {
        return suppose(cell);
      }
    }
    if (blockers.isEmpty() && waiting.isEmpty()) {
      return false;
    } else if (blockers.isEmpty() && !unfinished ? cells.settleFramed() : keepWhatTasksRead()) {
      return true;
    }
    Problem problem = new Problem(waiting, cells, evaluator);
    for (Cell cell : blockers) {
      if (cells.isUnclaimed(cell.number()) && !problem.involves(cell)) {
        return suppose(cell);
      }
    }
    if (!problem.tasks().isEmpty()) {
      problem.solve(machine, choices);
      waiting.removeIf(problem.tasks()::contains);
      return true;
    }
    return waiting.stream()
        .map(task -> task.missing)
        .filter(cell -> cells.isUnclaimed(cell.number()))
        .findFirst()
        .map(this::suppose)
        .orElse(false);
  }

  private boolean keepWhatTasksRead() {
    Set<Cell> read = new LinkedHashSet<>();
    for (Task task : waiting) {
      if (task.needsSolver() || task.target != null) {
        evaluator.reach(task.condition(), task.context, read::add);
      }
    }
    read.removeIf(cell -> !cells.isKeepable(cell.number()));
    read.forEach(this::suppose);
    return !read.isEmpty();
  }

  /**
   * Supposes that nothing more will give the cell a value; or, as a second choice, that it will.
   */
  private boolean suppose(Cell cell) {
    boolean contested =
        cell.storage().late
            && (unfinished || blockers.stream().anyMatch(other -> other.number() != cell.number()));
    if (contested && choices.pick(2) == 1) {
      cells.mark(cell.number(), State.AWAITED);
    } else {
      cells.settle(cell.number());
    }
    return true;
  }

  @Override
  public void finish() {
    if (!waiting.isEmpty()) {
      State state = cells.state();
      int cell = waiting.get(0).missing.number();
      throw new Conflict(
          () -> "the value of " + state.name(cell) + " depends on itself",
          waiting.stream().map(task -> task.statement.place()).toArray(Location[]::new));
    }
    cells.finish();
    if (!outputs.isEmpty()) {
      cells.print(new Printout(cells, evaluator).of(outputs));
    }
  }
}
