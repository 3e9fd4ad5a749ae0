package dev.aion.solver.spacetime.store;

import java.util.List;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;

/** Something that was done to a store, and can be done again. */
sealed interface Change {
  void apply(Trail trail) throws ContradictionException;

  /** How a variable is compared with a value. */
  enum Relation {
    EQUAL,
    DIFFERENT,
    AT_MOST,
    GREATER
  }

  record Narrowing(IntVar variable, Relation relation, int value) implements Change {
    @Override
    public void apply(Trail trail) throws ContradictionException {
      switch (relation) {
        case EQUAL -> variable.instantiateTo(value, Cause.Null);
        case AT_MOST -> variable.updateUpperBound(value, Cause.Null);
        case GREATER ->
            variable.updateLowerBound(Math.min(value, variable.getUB()) + 1, Cause.Null);
        default -> exclude(trail);
      }
    }

    /** A domain of bounds alone cannot lose an inner value, so a constraint remembers it. */
    private void exclude(Trail trail) throws ContradictionException {
      variable.removeValue(value, Cause.Null);
      if (variable.contains(value)) {
        trail.additions.post(variable.getModel().arithm(variable, "!=", value));
      }
    }
  }

  /** A tell, with the constraint that it stands for in this node. */
  record Posting(ConstraintStore.Told told, Constraint constraint) implements Change {
    @Override
    public void apply(Trail trail) {
      trail.additions.receive(told, constraint);
    }
  }

  /** What Java added to the model itself, such as the helpers of a constraint that it made. */
  record Growth(List<Variable> variables, List<Constraint> constraints) implements Change {
    @Override
    public void apply(Trail trail) {
      trail.additions.regrow(this);
    }
  }

  record Rejection() implements Change {
    @Override
    public void apply(Trail trail) throws ContradictionException {
      throw new ContradictionException();
    }
  }

  record Propagation() implements Change {
    @Override
    public void apply(Trail trail) throws ContradictionException {
      trail.propagate();
    }
  }
}
