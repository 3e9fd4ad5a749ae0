package dev.aion.solver.msvl.analysis;

import dev.aion.solver.msvl.model.Model;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds the variables that may get a value in a state only after a guard of that state has been
 * read. For all others, a guard that finds no value can rely on the frame, without a choice.
 */
public final class LateWrites {
  private final Set<Variable> late = new HashSet<>();

  private LateWrites() {}

  public static Set<Variable> of(Model model) {
    LateWrites writes = new LateWrites();
    writes.walk(model.body(), false);
    model.functions().values().forEach(function -> writes.walk(function.body(), true));
    return writes.late;
  }

  /** Returns whether the statement has a guard. */
  private boolean walk(Statement statement, boolean guarded) {
    if (statement instanceof Statement.Assign assign) {
      if (guarded || !assign.target().isFixed()) {
        late.add(assign.target().variable());
      }
    } else if (guarded && statement instanceof Statement.StateFrame frame) {
      late.addAll(frame.framed());
    } else if (guarded && statement instanceof Statement.Constraint
        || statement instanceof Statement.Call) {
      statement.terms().forEach(term -> late.addAll(term.variables()));
    } else if (statement instanceof Statement.Projection) {
      statement.visit(this::noteDelayed);
    }
    boolean guards = isGuard(statement);
    boolean found = guards;
    for (Statement part : statement.parts()) {
      found |= walk(part, guarded || guards || found && statement instanceof Statement.Chop);
    }
    return found;
  }

  /** A coarse statement resumes only once a process has ended, which a guard may decide. */
  private void noteDelayed(Statement statement) {
    if (statement instanceof Statement.Update update) {
      late.add(update.target().variable());
    } else if (statement instanceof Statement.Frame frame) {
      late.addAll(frame.framed());
    }
  }

  private static boolean isGuard(Statement statement) {
    return switch (statement.kind()) {
      case IF, WHILE, HALT, CALL, PROJECTION -> true;
      case THROUGHOUT -> ((Statement.Throughout) statement).states() != Statement.States.ALL;
      case LENGTH -> !(((Statement.Length) statement).steps() instanceof Term.Constant);
      case ASSIGN, UPDATE, CONSTRAINT, OUTPUT, FRAME, STATE_FRAME -> false;
      case AND, OR, CHOP, PARALLEL, NEXT, EXISTS -> false;
    };
  }
}
