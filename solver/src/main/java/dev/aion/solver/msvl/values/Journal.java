package dev.aion.solver.msvl.values;

import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.reduction.Storage;
import dev.aion.solver.msvl.temporal.Future;
import java.util.ArrayList;
import java.util.List;

/** What one state's reduction did with values, in the order in which it could do it. */
public final class Journal {
  public final List<Entry> entries = new ArrayList<>();
  public final List<Storage> framed = new ArrayList<>();

  /**
   * Whether the state only tested, assigned and framed, with no constraint or output, and so can be
   * replayed.
   */
  public boolean plain;

  public sealed interface Entry {}

  public record Tested(Term guard, boolean outcome) implements Entry {}

  public record Assigned(Statement.Assign assign) implements Entry {}

  public record Updated(Statement.Update update, Future.Store store) implements Entry {}

  void clear() {
    entries.clear();
    framed.clear();
    plain = true;
  }

  /** The guards' outcomes, which tell one way through a state from another. */
  public List<Boolean> outcomes() {
    List<Boolean> outcomes = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry instanceof Tested tested) {
        outcomes.add(tested.outcome);
      }
    }
    return outcomes;
  }
}
