package dev.aion.solver.msvl.runtime;

import dev.aion.solver.msvl.logic.Monitor;
import dev.aion.solver.msvl.model.Property;
import dev.aion.solver.msvl.reduction.Failure;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Sequence;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.reduction.Trace;
import dev.aion.solver.msvl.temporal.Future;
import dev.aion.solver.msvl.values.Conditions;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** A program's models, one after another. Those that show the same values count as one. */
public final class Models {
  private final Machine machine;
  private final FunctionCalls functions;
  private final Conditions conditions;
  private final Monitor start;
  private final Set<BigInteger> seen = new HashSet<>();
  private final boolean several;
  private final Consumer<String> printer;
  private Trace trace;
  private Search search;

  /** A search that compiles nothing. */
  public Models(Machine machine, boolean several, Consumer<String> printer) {
    this(machine, new FunctionCalls(machine), several, printer);
  }

  /**
   * Starts nothing yet.
   *
   * @param several whether more than the first will be asked for
   * @param printer gets the first model's output, as soon as no backtracking can change it
   */
  public Models(
      Machine machine, FunctionCalls functions, boolean several, Consumer<String> printer) {
    this.machine = machine;
    this.functions = functions;
    conditions = new Conditions(machine, functions, false);
    List<Property> properties = machine.model.properties();
    start = properties.isEmpty() ? null : Monitor.start(properties, machine.cancellation);
    this.several = several;
    this.printer = printer;
    restart(true);
  }

  private void restart(boolean prunes) {
    trace =
        new Trace(
            machine.capacity,
            several,
            text -> {
              if (seen.isEmpty()) {
                printer.accept(text);
              }
            });
    search = new Search(machine, functions, Future.of(machine), trace, prunes);
    if (start != null) {
      search.onState = this::judge;
    }
  }

  private void judge(State state) {
    conditions.test(state);
    State previous = trace.last();
    state.monitor = previous == null ? start : previous.monitor.after(previous.truths);
  }

  /**
   * The next model, if there is one.
   *
   * @throws Undecided at a limit
   * @throws Fault if the program or the solver is at fault
   */
  public Optional<Sequence> next() {
    if (!seen.isEmpty() && search.hasPruned()) {
      restart(false);
    }
    while (search.next()) {
      Sequence found = soFar();
      if (seen.add(trace.digest())) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }

  /** The states that the search is on. Any output that they still hold back is printed. */
  public Sequence soFar() {
    trace.release(trace.mark());
    return trace.sequence();
  }

  /** The number of states that the search is on, and the last of them alone. */
  public Sequence tip() {
    return new Sequence(trace.length(), List.of(), Optional.ofNullable(trace.last()));
  }

  /** How many states the search is on. */
  public long length() {
    return trace.length();
  }

  /** Why there is no model at all. */
  public Failure failure() {
    return search.failure();
  }
}
