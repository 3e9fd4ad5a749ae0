package dev.aion.solver.msvl.values;

import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.reduction.Cell;
import dev.aion.solver.msvl.temporal.Context;

/** An assignment of either kind, a constraint or an output, which waits for values. */
final class Task {
  final Statement statement;
  final Context context;

  /** The cell on which its last attempt got stuck. */
  Cell missing;

  /** The cell of an immediate assignment, once its indices are known. */
  Cell target;

  Task(Statement statement, Context context) {
    this.statement = statement;
    this.context = context;
  }

  /** Whether it is a constraint on this state alone, or an objective. */
  boolean needsSolver() {
    return statement instanceof Statement.Constraint constraint && !constraint.mixed()
        || goal() != Statement.Goal.ANY;
  }

  Statement.Goal goal() {
    return statement instanceof Statement.Assign assign ? assign.goal() : Statement.Goal.ANY;
  }

  /** What a constraint or an immediate assignment says of this state. */
  Term condition() {
    return statement instanceof Statement.Assign assign
        ? new Term.Binary(Operator.EQUAL, assign.target(), assign.value(), assign.place())
        : ((Statement.Constraint) statement).condition();
  }
}
