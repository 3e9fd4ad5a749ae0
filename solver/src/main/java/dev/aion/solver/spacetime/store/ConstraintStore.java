package dev.aion.solver.spacetime.store;

import dev.aion.solver.spacetime.lattice.ES;
import dev.aion.solver.spacetime.lattice.Restorable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.expression.discrete.relational.ReExpression;

/** Constraints beyond the model's own. They reach the variables when the store is propagated. */
public final class ConstraintStore implements Restorable<ConstraintStore.Told> {
  private Told last = Told.NOTHING;

  /** A constraint or a relation, and all those before it. */
  public static final class Told {
    static final Told NOTHING = new Told(null, null, null);

    private final Constraint constraint;
    private final ReExpression relation;
    private final Told earlier;

    private Told(Constraint constraint, ReExpression relation, Told earlier) {
      this.constraint = constraint;
      this.relation = relation;
      this.earlier = earlier;
    }

    /** Posts those that the present node does not have yet, oldest first. */
    void postTo(Trail trail) {
      Deque<Told> fresh = new ArrayDeque<>();
      for (Told each = this; each != NOTHING && !trail.additions.has(each); each = each.earlier) {
        fresh.push(each);
      }
      // A relation is decomposed where it is posted, since the result suits only those domains.
      while (!fresh.isEmpty() && !trail.hasFailed()) {
        Told each = fresh.pop();
        trail.apply(
            new Change.Posting(
                each,
                each.relation == null ? each.constraint : Relations.decompose(each.relation)));
      }
    }
  }

  /** Adds a constraint that is not posted: {@code constraints <- c}. */
  public void join(Constraint constraint) {
    last = new Told(Objects.requireNonNull(constraint, "The constraint is null"), null, last);
  }

  /** Adds the constraint that a relation stands for. */
  public void join(ReExpression relation) {
    last = new Told(null, Objects.requireNonNull(relation, "The relation is null"), last);
  }

  /** Propagates these constraints and the model's, and answers as {@link VarStore#propagate}. */
  public ES propagate(VarStore domains) {
    if (last != Told.NOTHING) {
      domains.receive(last);
    }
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
    return last == Told.NOTHING
        ? "bot"
        : "..., " + (last.relation == null ? last.constraint : last.relation);
  }
}
