package dev.aion.solver.msvl.reduction;

import dev.aion.solver.Cancellation;
import dev.aion.solver.msvl.analysis.LateWrites;
import dev.aion.solver.msvl.model.Model;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.msvl.smt.Oracle;
import dev.aion.solver.msvl.smt.Query;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What all the searches of one run share: the program, the solver and the limits. */
public final class Machine {

  public final Model model;
  public final Oracle oracle;
  public final Cancellation cancellation;
  public final long maxStates;
  public final Scope scope;

  /** A number for each of the program's own statements. */
  public final Map<Statement, Integer> numbers = new IdentityHashMap<>();

  /** Sees each query before the solver does. */
  public Consumer<Query> onQuery = query -> {};

  /** How many calls for a value are under way. Their states have no global variables. */
  public int callDepth;

  private final Storage[] globals;
  private final int cells;

  private int storages;

  /** The limit on states holds for the program, and for each call for a value. */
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

  /** A new incarnation of a local variable. */
  public Storage local(Variable variable) {
    return new Storage(variable, -1, true, storages++);
  }

  public State emptyState() {
    return new State(globals, callDepth == 0 ? cells : 0);
  }

  /** The global variables' cells. */
  public int cells() {
    return cells;
  }
}
