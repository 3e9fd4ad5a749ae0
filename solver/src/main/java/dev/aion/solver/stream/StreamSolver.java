package dev.aion.solver.stream;

import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Status;
import dev.aion.solver.Stop;
import dev.aion.solver.StoppedException;
import dev.aion.solver.report.TextReport;
import dev.aion.solver.stream.analysis.StepCompiler;
import dev.aion.solver.stream.analysis.StepSystem;
import dev.aion.solver.stream.automaton.Automaton;
import dev.aion.solver.stream.automaton.Game;
import dev.aion.solver.stream.automaton.Lasso;
import dev.aion.solver.stream.automaton.Minimiser;
import dev.aion.solver.stream.automaton.PrefixCounter;
import dev.aion.solver.stream.automaton.Pruning;
import dev.aion.solver.stream.automaton.Subsets;
import dev.aion.solver.stream.automaton.Witness;
import dev.aion.solver.stream.model.Auxiliaries;
import dev.aion.solver.stream.model.Conflict;
import dev.aion.solver.stream.model.Model;
import dev.aion.solver.stream.model.Variable;
import dev.aion.solver.stream.runtime.ConflictFinder;
import dev.aion.solver.stream.runtime.Explorer;
import dev.aion.solver.stream.runtime.Probe;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Finds all solutions of a stream constraint problem. Passes over a term recurse as deep as it is
 * nested, so solve a deeply nested model on a {@link dev.aion.solver.DeepStack} thread.
 */
public final class StreamSolver {
  /** Past this many edges the search may be long, so one solution is sought to have in hand. */
  private static final int PROBE_AFTER = 500_000;

  private static final long PROBE_EFFORT = 50_000;

  private final Model model;
  private final int prefixLength;
  private final Duration explanationTime;

  // What is known so far, which another thread may read.
  private final List<BigInteger> prefixes = Collections.synchronizedList(new ArrayList<>());
  private volatile Status status = Status.LIMIT;
  private volatile Automaton automaton;
  private volatile Lasso witness;
  private volatile Game.Verdict game;
  private volatile Conflict conflict;
  private volatile long started;
  private volatile long searchNanos = -1;
  private int exploredStates;
  private int exploredEdges;

  /**
   * A solver for one run.
   *
   * @param prefixLength up to which length to count prefixes
   * @param explanationTime how long to look for a minimal conflict if there is no solution
   * @throws IllegalArgumentException if an auxiliary variable is not determined by the others
   */
  public StreamSolver(Model model, int prefixLength, Duration explanationTime) {
    Set<Variable> undetermined = Auxiliaries.undetermined(model);
    if (!undetermined.isEmpty()) {
      throw new IllegalArgumentException("No equation determines " + undetermined);
    }
    this.model = model;
    this.prefixLength = prefixLength;
    this.explanationTime = explanationTime;
  }

  /**
   * Solves the model.
   *
   * @throws StoppedException if the control says to stop; the control then has the partial answer
   */
  public StreamResult solve(Control control) {
    started = System.nanoTime();
    control.keep(() -> StreamAnswer.of(soFar()));
    Automaton solutions = search(control);
    if (solutions.stateCount() == 0) {
      automaton = solutions;
      prefixes.addAll(Collections.nCopies(prefixLength, BigInteger.ZERO));
      status = Status.UNSATISFIABLE;
      explain(control);
      return soFar();
    }
    control.progress(() -> "Minimising " + TextReport.count(solutions.stateCount(), "state"));
    Automaton minimal = Minimiser.minimise(solutions, control);
    witness = Witness.shortest(minimal, solutions, control);
    automaton = minimal;
    if (model.declarations().stream().anyMatch(each -> each.role() == Variable.Role.INPUT)) {
      game = Game.solve(minimal, control);
    }
    PrefixCounter counter = new PrefixCounter(minimal);
    while (prefixes.size() < prefixLength) {
      control.progress(() -> "Counting prefixes of length " + (prefixes.size() + 1));
      prefixes.add(counter.next(control));
    }
    status = Status.SOLVED;
    return soFar();
  }

  private Automaton search(Control control) {
    StepSystem system = StepCompiler.compile(model, control);
    Supplier<String> progress =
        () ->
            TextReport.count(exploredStates, "state")
                + " and "
                + TextReport.count(exploredEdges, "transition")
                + " so far";
    Explorer.Observer observer =
        (states, edges) -> {
          boolean probeDue = exploredEdges < PROBE_AFTER && edges >= PROBE_AFTER;
          exploredStates = states;
          exploredEdges = edges;
          if (probeDue && witness == null) {
            probe(system, control);
          }
          control.progress(progress);
        };
    Automaton pruned = Pruning.prune(Explorer.explore(system, control, observer), control);
    return system.hidden().isEmpty() || pruned.stateCount() == 0
        ? pruned
        : Subsets.determinise(pruned, control);
  }

  private void probe(StepSystem system, Control control) {
    witness = Probe.search(system, PROBE_EFFORT, control).solution().orElse(null);
    if (witness != null) {
      control.solution(StreamAnswer.fields(witness));
      control.found("A solution exists. Looking for all of them.");
    }
  }

  private void explain(Control control) {
    if (explanationTime.isZero()) {
      return;
    }
    long from = System.nanoTime();
    searchNanos = from - started;
    long allowed = TimeUnit.NANOSECONDS.convert(explanationTime);
    Cancellation inTime =
        new Cancellation() {
          private int polls;

          @Override
          public void poll() {
            control.poll();
            if (++polls % 256 == 0) {
              control.progress(() -> "No solution; looking for the constraints that conflict");
              if (System.nanoTime() - from > allowed) {
                throw new StoppedException(Stop.TIME);
              }
            }
          }
        };
    try {
      ConflictFinder.shrink(model, inTime, smaller -> conflict = smaller);
    } catch (StoppedException stopped) {
      // If only the explanation's own time is up, the smallest conflict so far stands.
      control.poll();
    }
  }

  /** What is known by now. Any thread may ask, once solving has begun. */
  public StreamResult soFar() {
    long elapsed = System.nanoTime() - started;
    long solving = searchNanos < 0 ? elapsed : searchNanos;
    return new StreamResult(
        status,
        Optional.ofNullable(automaton),
        Optional.ofNullable(witness),
        prefixes,
        Optional.ofNullable(game),
        Optional.ofNullable(conflict),
        new StreamResult.Statistics(
            solving / 1e9, (elapsed - solving) / 1e9, exploredStates, exploredEdges));
  }
}
