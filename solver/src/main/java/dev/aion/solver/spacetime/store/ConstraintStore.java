package dev.aion.solver.spacetime.store;

import dev.aion.solver.spacetime.lattice.ES;
import dev.aion.solver.spacetime.lattice.Restorable;
import java.util.ArrayDeque;
import java.util.Deque;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.expression.discrete.relational.ReExpression;

/** Constraints beyond the model's own. They reach the variables when the store is propagated. */
public final class ConstraintStore implements Restorable<ConstraintStore.Told> {
  private Told last = Told.NOTHING;

  /** A constraint and all those before it. */
  public static final class Told {
    static final Told NOTHING = new Told(null, null);

    private final Constraint constraint;
    private final Told earlier;

    private Told(Constraint constraint, Told earlier) {
      this.constraint = constraint;
      this.earlier = earlier;
    }

    /** Posts what came after the known constraints, oldest first. */
    void postSince(Told known, Trail trail) {
      if (this != known) {
        Deque<Constraint> fresh = new ArrayDeque<>();
        for (Told each = this; each != known && each != NOTHING; each = each.earlier) {
          fresh.push(each.constraint);
        }
        fresh.forEach(each -> trail.apply(new Change.Posting(each)));
      }
    }
  }

  /** Adds a constraint that is not posted: {@code constraints <- c}. */
  public void join(Constraint constraint) {
    last = new Told(constraint, last);
  }

  /** Adds the constraint that a relation stands for. */
  public void join(ReExpression relation) {
    join(relation.decompose());
  }

  /** Propagates these constraints and the model's, and answers as {@link VarStore#propagate}. */
  public ES propagate(VarStore domains) {
    domains.receive(last);
    return domains.propagate();
  }

  @Override
  public Told save() {
    return last;
  }

  @Override
  public void restore(Told state) {
    last = state;
  }

  @Override
  public String toString() {
    return last == Told.NOTHING ? "bot" : "..., " + last.constraint;
  }
}
