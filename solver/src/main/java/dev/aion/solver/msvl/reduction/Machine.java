package dev.aion.solver.msvl.reduction;

import dev.aion.solver.Cancellation;
import dev.aion.solver.msvl.analysis.LateWrites;
import dev.aion.solver.msvl.model.Model;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.msvl.smt.Oracle;
import dev.aion.solver.msvl.smt.Query;
import dev.aion.solver.msvl.smt.Undecided;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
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

  /**
   * Whether {@code prev} or {@code lbf} occurs, so that more of a state matters to the next than
   * its frames keep.
   */
  public final boolean looksBack;

  /** How many states may be held for one purpose: to list them, or to come back to them. */
  public int capacity;

  private static final int MOST_HELD_STATES = 10_000;
  private static final int MOST_HELD_CELLS = 2_000_000;

  private final Map<Statement, Integer> delays = new IdentityHashMap<>();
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
    capacity = Math.min(MOST_HELD_STATES, MOST_HELD_CELLS / Math.max(1, cells));
    model.body().visit(this::number);
    model.functions().values().forEach(function -> function.body().visit(this::number));
    looksBack = numbers.keySet().stream().anyMatch(Machine::looksBack);
    scope = new Scope(globals);
  }

  private void number(Statement statement) {
    numbers.putIfAbsent(statement, numbers.size());
  }

  private static boolean looksBack(Statement statement) {
    for (Term term : statement.terms()) {
      if (term.contains(Term.Previous.class::isInstance)) {
        return true;
      }
    }
    return statement instanceof Statement.StateFrame frame && !frame.zero();
  }

  /** A bit for each of the {@linkplain Choices#delayed delayed} statements. */
  public int delays(Choices choices) {
    int bits = 0;
    for (Statement sequel : choices.delayed()) {
      delays.putIfAbsent(sequel, delays.size());
      if (delays.size() >= Integer.SIZE) {
        throw new Undecided(
            "Stopped at the limit of 31 statements that wait for one of open length.");
      }
      bits |= 1 << delays.get(sequel);
    }
    return bits;
  }

  /** The global variables that states have at the moment. */
  public List<Storage> globals() {
    return callDepth == 0 ? Arrays.asList(globals) : List.of();
  }

  /** A new incarnation of a local variable. */
  public Storage local(Variable variable) {
    return new Storage(variable, -1, true, storages++);
  }

  public State emptyState() {
    return new State(globals, cells());
  }

  /** The cells of the {@link #globals}. */
  public int cells() {
    return callDepth == 0 ? cells : 0;
  }
}
