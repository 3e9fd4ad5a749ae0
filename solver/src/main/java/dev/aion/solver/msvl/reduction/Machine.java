package dev.aion.solver.msvl.reduction;

import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Model;
import dev.aion.solver.msvl.model.Procedure;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.msvl.smt.Oracle;
import dev.aion.solver.msvl.smt.Query;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;

/** What all the searches of one run share: the program, the solver and the limits. */
public final class Machine {
  private static final int DEEPEST_CALL = 10_000;
  private static final int MOST_RESULTS = 10_000;

  final Model model;
  final Oracle oracle;
  final Cancellation cancellation;
  final long maxStates;
  final Scope scope;

  /** A number for each of the program's own statements. */
  final Map<Statement, Integer> numbers = new IdentityHashMap<>();

  /** Sees each query before the solver does. */
  Consumer<Query> onQuery = query -> {};

  private final Storage[] globals;
  private final int cells;
  private final Map<Invocation, OptionalLong> results = new HashMap<>();
  private int depth;
  private int storages;

  /** A scalar's value, or an array's values with null for nil. */
  record Argument(List<Integer> sizes, List<Long> values) {}

  private record Invocation(String function, List<Argument> arguments) {}

  /** No interval, be it a function's, may have more than so many states. */
  public Machine(Model model, Oracle oracle, long maxStates, Cancellation cancellation) {
    this.model = model;
    this.oracle = oracle;
    this.maxStates = maxStates;
    this.cancellation = cancellation;
    Set<Variable> late = LateWrites.of(model);
    globals = new Storage[model.variables().size()];
    int offset = 0;
    for (Variable variable : model.variables()) {
      globals[variable.slot()] = new Storage(variable, offset, late.contains(variable), storages++);
      offset += variable.cells();
    }
    cells = offset;
    model.body().visit(statement -> numbers.putIfAbsent(statement, numbers.size()));
    scope = new Scope(globals);
  }

  Future start() {
    return new Future.Run(model.body(), scope);
  }

  /** A new incarnation of a local variable. */
  Storage local(Variable variable) {
    return new Storage(variable, -1, true, storages++);
  }

  State emptyState() {
    return new State(globals, depth == 0 ? cells : 0);
  }

  /** The global variables' cells. */
  int cells() {
    return cells;
  }

  /** A function's result in its first model. It sees only its arguments, so results are kept. */
  OptionalLong result(Term.Result call, List<Argument> arguments) {
    Invocation invocation = new Invocation(call.function(), arguments);
    OptionalLong result = results.get(invocation);
    if (result == null) {
      if (depth == DEEPEST_CALL) {
        throw new Fault(call.place(), Fault.TOO_DEEP, "Calls are nested more than 10,000 deep");
      }
      depth++;
      try {
        result = run(model.functions().get(call.function()), arguments, call.place());
      } finally {
        depth--;
      }
      if (results.size() >= MOST_RESULTS) {
        results.clear();
      }
      results.put(invocation, result);
    }
    return result;
  }

  private OptionalLong run(Procedure function, List<Argument> given, Location place) {
    List<Statement> parts =
        new ArrayList<>(List.of(new Statement.Frame(function.arguments(), place)));
    List<Storage> own = new ArrayList<>();
    Storage storage = null;
    for (int at = 0; at < function.arguments().size(); at++) {
      Variable formal = function.arguments().get(at);
      Argument argument = at < given.size() ? given.get(at) : new Argument(List.of(), List.of());
      storage =
          local(new Variable(formal.name(), formal.logical(), argument.sizes, true, formal.slot()));
      own.add(storage);
      for (int cell = 0; cell < argument.values.size(); cell++) {
        if (argument.values.get(cell) != null) {
          parts.add(
              new Statement.Assign(
                  storage.read(formal, cell, place),
                  Term.of(argument.values.get(cell)),
                  Statement.Goal.ANY,
                  place));
        }
      }
    }
    parts.add(function.body());
    Scope callee = scope.with(function.arguments(), own);
    Trace trace = new Trace(0, false, text -> {});
    if (!new Search(this, new Future.Run(new Statement.And(parts, place), callee), trace, true)
        .next()) {
      return OptionalLong.empty();
    }
    State last = trace.last();
    int cell = last.find(storage);
    return cell >= 0 && last.has(cell, State.KNOWN)
        ? OptionalLong.of(last.values[cell])
        : OptionalLong.empty();
  }
}
