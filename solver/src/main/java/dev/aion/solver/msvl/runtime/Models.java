package dev.aion.solver.msvl.runtime;

import dev.aion.solver.msvl.reduction.Failure;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Sequence;
import dev.aion.solver.msvl.reduction.Trace;
import dev.aion.solver.msvl.temporal.Future;
import dev.aion.solver.msvl.values.Functions;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** A program's models, one after another. Those that show the same values count as one. */
public final class Models {
  private final Machine machine;
  private final Functions functions;
  private final Set<BigInteger> seen = new HashSet<>();
  private final boolean several;
  private final Consumer<String> printer;
  private Trace trace;
  private Search search;

  /**
   * Starts nothing yet.
   *
   * @param several whether more than the first will be asked for
   * @param printer gets the first model's output, as soon as no backtracking can change it
   */
  public Models(Machine machine, boolean several, Consumer<String> printer) {
    this.machine = machine;
    functions = new FunctionCalls(machine);
    this.several = several;
    this.printer = printer;
    restart(true);
  }

  private void restart(boolean prunes) {
    trace =
        new Trace(
            Search.capacity(machine),
            several,
            text -> {
              if (seen.isEmpty()) {
                printer.accept(text);
              }
            });
    search = new Search(machine, functions, Future.of(machine), trace, prunes);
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
