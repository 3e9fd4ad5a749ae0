package dev.aion.solver.qchr.interpreter;

import static dev.aion.solver.qchr.runtime.Machine.DEEPEST;
import static dev.aion.solver.qchr.runtime.Machine.DONE;

import dev.aion.solver.qchr.runtime.Constraint;
import dev.aion.solver.qchr.runtime.Frame;
import dev.aion.solver.qchr.runtime.Index;
import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.term.Terms;
import java.util.ArrayList;
import java.util.List;

/** The constraints of one declaration: their indexes, and the heads that each of them tries. */
final class Relation {
  final List<Occurrence> occurrences = new ArrayList<>(0);

  private final Machine machine;
  private final int number;
  private final boolean traced;
  private final List<List<Integer>> keys = new ArrayList<>(1);
  private final List<Index> indexes = new ArrayList<>(1);

  private final class Stored extends Constraint {
    private final Object[] arguments;

    Stored(Object[] arguments) {
      super(indexes.get(0), hash(keys.get(0), arguments));
      this.arguments = arguments;
      for (int at = 1; at < indexes.size(); at++) {
        alsoIn(indexes.get(at), hash(keys.get(at), arguments));
      }
    }

    @Override
    public Object[] arguments() {
      return arguments.clone();
    }

    @Override
    public Constraint copy() {
      return new Stored(arguments);
    }

    @Override
    public int activate(int depth) {
      return depth > DEEPEST ? later(this, 0) : tryFrom(this, 0, depth);
    }
  }

  Relation(Machine machine, int number, boolean traced) {
    this.machine = machine;
    this.number = number;
    this.traced = traced;
  }

  /** A hash with one more argument in it. */
  static int hash(int earlier, Object argument) {
    return earlier * 1_000_003 + Terms.hash(argument);
  }

  private static int hash(List<Integer> key, Object[] arguments) {
    int hash = 0;
    for (int at : key) {
      hash = hash(hash, arguments[at]);
    }
    return hash;
  }

  /** The index on these arguments. All must be asked for before the first call. */
  Index index(List<Integer> key) {
    if (!keys.contains(key)) {
      keys.add(key);
      indexes.add(machine.store.index(number, indexes.isEmpty()));
    }
    return indexes.get(keys.indexOf(key));
  }

  int call(Object[] arguments, int depth) {
    if (indexes.isEmpty()) {
      index(List.of());
    }
    Constraint constraint = new Stored(arguments);
    machine.store.insertWatched(constraint);
    if (traced) {
      machine.trace().called(constraint);
    }
    return constraint.activate(depth);
  }

  private int tryFrom(Constraint active, int from, int depth) {
    for (int at = from; at < occurrences.size(); at++) {
      machine.tick();
      int status = occurrences.get(at).start(active, depth);
      if (status == Machine.FAILED || !active.isAlive()) {
        return status;
      }
      if (status != DONE) {
        return later(active, at + 1);
      }
    }
    if (traced) {
      machine.trace().kept(active);
    }
    return DONE;
  }

  private int later(Constraint active, int from) {
    return machine.then(
        new Frame() {
          @Override
          public int run(int depth) {
            return active.isAlive() ? tryFrom(active, from, depth) : DONE;
          }
        });
  }
}
