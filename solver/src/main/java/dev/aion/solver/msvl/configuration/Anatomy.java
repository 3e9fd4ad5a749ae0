package dev.aion.solver.msvl.configuration;

import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Scope;
import dev.aion.solver.msvl.reduction.Storage;
import dev.aion.solver.msvl.temporal.Future;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Takes a future apart. It lists the parts of any two futures with equal keys in the same order.
 */
final class Anatomy implements Future.Visitor<Anatomy> {
  private static final Comparator<Future.Store> BY_PLACE =
      Comparator.<Future.Store>comparingInt(store -> store.origin().line())
          .thenComparingInt(store -> store.origin().column());

  /**
   * Equal for futures that differ only in computed values, and in which incarnations their locals
   * are.
   */
  final List<Object> key = new ArrayList<>();

  final List<Storage> locals = new ArrayList<>();
  final List<Future.Store> stores = new ArrayList<>();

  /** The projections whose coarse statements remember an earlier state. */
  final List<Future.Projected> meetings = new ArrayList<>();

  /** The statements that are yet to start. */
  final List<Statement> statements = new ArrayList<>();

  /** The locals that those statements can name. */
  final Set<Storage> named = new HashSet<>();

  final Set<Storage> framed = new HashSet<>();
  boolean projects;

  private final Map<Storage, Integer> numbers = new HashMap<>();
  private final Machine machine;

  Anatomy(Machine machine) {
    this.machine = machine;
    key.add(machine.cells());
  }

  private void add(Storage storage) {
    if (storage.offset >= 0) {
      key.add(storage);
    } else if (numbers.putIfAbsent(storage, locals.size()) == null) {
      locals.add(storage);
      key.add(storage.variable);
    } else {
      key.add(numbers.get(storage));
    }
  }

  /** A statement that a reduction has made is small, and stands for itself. */
  private void add(Statement statement, Scope scope) {
    statements.add(statement);
    if (statement instanceof Statement.Length length && length.steps() instanceof Term.Constant) {
      key.add(statement);
      return;
    }
    Integer number = machine.numbers.get(statement);
    key.add(number == null ? statement : number);
    scope.forEach(
        storage -> {
          named.add(storage);
          add(storage);
        });
  }

  @Override
  public Anatomy any(Future.Any any) {
    key.add("any");
    return this;
  }

  @Override
  public Anatomy run(Future.Run run) {
    key.add("run");
    add(run.body(), run.scope());
    return this;
  }

  @Override
  public Anatomy framed(Future.Framed frame) {
    key.add("framed");
    key.add(frame.frame().place());
    for (Variable variable : frame.frame().framed()) {
      Storage storage = frame.scope().storage(variable);
      framed.add(storage);
      add(storage);
    }
    return this;
  }

  @Override
  public Anatomy store(Future.Store store) {
    key.add("store");
    key.add(store.origin());
    key.add(store.fixed() ? store.index() : -1);
    add(store.storage());
    stores.add(store);
    return this;
  }

  /** Stores arrive in the order in which their values became known, which means nothing. */
  @Override
  public Anatomy both(Future.Both both) {
    List<Future.Store> unordered = new ArrayList<>();
    key.add("both");
    for (Future conjunct : both.conjuncts()) {
      if (conjunct instanceof Future.Store store && !machine.model.overwrites()) {
        unordered.add(store);
      } else {
        conjunct.accept(this);
      }
    }
    unordered.sort(BY_PLACE);
    unordered.forEach(this::store);
    key.add("end");
    return this;
  }

  @Override
  public Anatomy then(Future.Then then) {
    key.add("then");
    add(then.rest(), then.scope());
    return then.first().accept(this);
  }

  @Override
  public Anatomy beside(Future.Beside beside) {
    key.add("beside");
    beside.left().accept(this);
    return beside.right().accept(this);
  }

  @Override
  public Anatomy projected(Future.Projected projected) {
    projects = true;
    key.add(projected.coarse() == null ? "processes" : "projected");
    key.add(projected.index());
    add(projected.projection(), projected.scope());
    if (projected.coarse() != null) {
      meetings.add(projected);
      projected.coarse().accept(this);
    }
    return projected.fine().accept(this);
  }
}
