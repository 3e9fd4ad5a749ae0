package dev.aion.solver.qchr.prolog;

import dev.aion.solver.qchr.runtime.Choices;
import dev.aion.solver.qchr.runtime.Frame;
import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.runtime.Procedure;
import dev.aion.solver.qchr.term.ModelError;
import dev.aion.solver.qchr.term.Terms;
import dev.aion.solver.qchr.term.Var;
import java.util.function.Supplier;

/**
 * A predicate's clauses, indexed by the arguments that calls have given. A call sees them as they
 * were when it began, and leaves no choice once no later clause can match.
 */
public final class ClauseTable implements Procedure {
  private static final int LEAST_INDEXED = 6;

  /** Whether it has no fixed clauses, so that they may change and reading them is an effect. */
  final boolean changeable;

  /** Raises the error of a call, until the predicate has been declared or given a clause. */
  Supplier<ModelError> undefined;

  private final ClauseList all = new ClauseList();

  /** By position; null for an argument that no call has needed, or that does not suit. */
  private ClauseIndex[] indexes = {};

  private long generation;

  /** What is done with a clause whose head has unified. */
  interface Use {
    int with(Machine machine, StoredClause clause, Object[] slots, int depth);
  }

  private static final Use RUN =
      (machine, clause, slots, depth) -> clause.code.call(machine, slots, depth);

  ClauseTable(boolean changeable) {
    this.changeable = changeable;
  }

  public void add(StoredClause clause, boolean atEnd) {
    undefined = null;
    clause.born = ++generation;
    clause.table = this;
    all.add(clause, atEnd);
    if (indexes.length == 0) {
      indexes = new ClauseIndex[clause.head.length];
    }
    for (ClauseIndex index : indexes) {
      if (index != null) {
        index.add(clause, atEnd);
      }
    }
  }

  /** False if it was erased already. */
  boolean erase(StoredClause clause) {
    if (clause.died != Long.MAX_VALUE) {
      return false;
    }
    clause.died = ++generation;
    all.shrink();
    for (ClauseIndex index : indexes) {
      if (index != null) {
        index.erased(clause);
      }
    }
    return true;
  }

  /** The first list that is short, or else the shortest, among those for the given arguments. */
  private ClauseList candidates(Object[] arguments) {
    ClauseList best = all;
    for (int at = 0; at < indexes.length && best.to - best.from >= LEAST_INDEXED; at++) {
      Object given = Terms.deref(arguments[at]);
      if (given instanceof Var) {
        continue;
      }
      if (indexes[at] == null && (at == 0 || ClauseIndex.suits(at, all))) {
        indexes[at] = new ClauseIndex(at, all);
      }
      ClauseList list = indexes[at] == null ? all : indexes[at].candidates(given);
      best = list.to - list.from < best.to - best.from ? list : best;
    }
    return best;
  }

  @Override
  public int call(Machine machine, Object[] arguments, int depth) {
    if (depth > Machine.DEEPEST) {
      return machine.then(Frame.of(again -> call(machine, arguments, again)));
    }
    if (undefined != null) {
      machine.effect();
      throw undefined.get();
    }
    return search(machine, arguments, RUN, depth);
  }

  /** Uses each clause whose head unifies, the later ones on backtracking. */
  int search(Machine machine, Object[] arguments, Use use, int depth) {
    machine.tick();
    if (changeable) {
      machine.effect();
    }
    ClauseList list = candidates(arguments);
    Search search =
        new Search(
            machine, arguments, use, list.items, list.to, generation, machine.choices.newest());
    int first = search.next(list.from);
    return first == list.to ? Machine.FAILED : search.from(first, depth);
  }

  private record Search(
      Machine machine,
      Object[] arguments,
      Use use,
      StoredClause[] items,
      int to,
      long generation,
      Choices.Choice barrier) {
    int next(int from) {
      int at = from;
      while (at < to && !(items[at].died > generation && items[at].mayMatch(arguments))) {
        at++;
      }
      return at;
    }

    int from(int at, int depth) {
      int later = next(at + 1);
      return later == to
          ? attempt(items[at], depth)
          : machine.choose(
              Frame.of(again -> attempt(items[at], again)), Frame.of(again -> from(later, again)));
    }

    private int attempt(StoredClause clause, int depth) {
      Object[] slots = new Object[clause.slots];
      slots[0] = barrier;
      int status = machine.bound(depth, clause.unifies(arguments, slots, machine.store));
      return status == Machine.DONE
          ? use.with(machine, clause, slots, depth)
          : machine.andThen(
              status, depth, again -> use.with(machine, clause, slots.clone(), again));
    }
  }
}
