package dev.aion.solver.msvl.runtime;

import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Scope;
import dev.aion.solver.msvl.temporal.Future;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A future apart from the cells and values that its {@code :=} have computed. A loop comes back to
 * the same shapes again and again.
 *
 * @param key equal for two futures exactly if they have the same shape
 */
record Shape(Future future, List<Object> key, List<Future.Store> stores) {
  /** A longer {@code len} counts down through shapes that never come back. */
  private static final int LONGEST_LENGTH = 16;

  /** Empty if the future has local variables, a projection, or a statement made during the run. */
  static Optional<Shape> of(Future future, Machine machine) {
    Shape shape = new Shape(future, new ArrayList<>(), new ArrayList<>());
    return shape.add(future, machine) ? Optional.of(shape) : Optional.empty();
  }

  private boolean add(Future part, Machine machine) {
    key.add(part.getClass());
    if (part instanceof Future.Both both) {
      return add(both.left(), machine) && add(both.right(), machine);
    } else if (part instanceof Future.Beside beside) {
      return add(beside.left(), machine) && add(beside.right(), machine);
    } else if (part instanceof Future.Then then) {
      return add(then.rest(), then.scope(), machine) && add(then.first(), machine);
    } else if (part instanceof Future.Run run) {
      return add(run.body(), run.scope(), machine);
    } else if (part instanceof Future.Framed framed) {
      return add(framed.frame(), framed.scope(), machine);
    } else if (part instanceof Future.Store store) {
      key.add(store.storage());
      key.add(store.origin());
      stores.add(store);
      return store.storage().offset >= 0;
    }
    return part instanceof Future.Any;
  }

  private boolean add(Statement statement, Scope scope, Machine machine) {
    Object name =
        statement instanceof Statement.Length length
                && length.steps() instanceof Term.Constant steps
                && steps.value() <= LONGEST_LENGTH
            ? length
            : machine.numbers.get(statement);
    key.add(name);
    return name != null && scope == machine.scope;
  }

  /** The future of this shape with these cells and values, in the order of the stores. */
  Future fill(int[] indices, long[] values) {
    return fill(
        future,
        IntStream.range(0, stores.size())
            .mapToObj(
                at ->
                    new Future.Store(
                        stores.get(at).storage(), indices[at], values[at], stores.get(at).origin()))
            .iterator());
  }

  private static Future fill(Future part, Iterator<Future.Store> stores) {
    if (part instanceof Future.Both both) {
      return new Future.Both(fill(both.left(), stores), fill(both.right(), stores));
    } else if (part instanceof Future.Beside beside) {
      return new Future.Beside(fill(beside.left(), stores), fill(beside.right(), stores));
    } else if (part instanceof Future.Then then) {
      return new Future.Then(fill(then.first(), stores), then.rest(), then.scope());
    }
    return part instanceof Future.Store ? stores.next() : part;
  }
}
