package dev.aion.solver.msvl.reduction;

import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import java.util.ArrayList;
import java.util.List;

/** What one state's reduction did with values, in the order in which it could do it. */
final class Journal {
  final List<Entry> entries = new ArrayList<>();
  final List<Storage> framed = new ArrayList<>();

  /** Whether the state only tested, assigned and framed. */
  boolean plain;

  sealed interface Entry {}

  record Tested(Term guard, boolean outcome) implements Entry {}

  record Assigned(Statement.Assign assign) implements Entry {}

  record Updated(Statement.Update update, Future.Store store) implements Entry {}

  void clear() {
    entries.clear();
    framed.clear();
    plain = true;
  }

  /** The guards' outcomes, which tell one way through a state from another. */
  List<Boolean> outcomes() {
    List<Boolean> outcomes = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry instanceof Tested tested) {
        outcomes.add(tested.outcome);
      }
    }
    return outcomes;
  }
}
