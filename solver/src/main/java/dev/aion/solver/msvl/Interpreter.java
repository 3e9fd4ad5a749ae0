package dev.aion.solver.msvl;

import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Status;
import dev.aion.solver.StoppedException;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Model;
import dev.aion.solver.msvl.reduction.Failure;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Sequence;
import dev.aion.solver.msvl.runtime.Models;
import dev.aion.solver.msvl.smt.Backend;
import dev.aion.solver.msvl.smt.Oracle;
import dev.aion.solver.msvl.smt.Undecided;
import dev.aion.solver.report.TextReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** One run of a program. */
public final class Interpreter {
  private static final int MOST_MODELS_KEPT = 100;
  private static final int POLLS_BETWEEN_NEWS = 256;

  /** A run that is stopped lists only so many cells, as its answer is due at once. */
  private static final int MOST_CELLS_WHEN_STOPPED = 100_000;

  private final Control control;
  private final Oracle oracle;
  private final Models search;
  private final long wanted;
  private final List<Sequence> models = new ArrayList<>();
  private final long start = System.nanoTime();
  private long modelCount;
  private boolean exhausted;
  private Failure failure;
  private String limit;
  private Diagnostic error;
  private int polls;
  private long keptLength = -1;

  /** The caller closes the back end. */
  public Interpreter(Model model, Backend backend, long wanted, long maxStates, Control control) {
    this.control = control;
    this.wanted = wanted;
    oracle = new Oracle(backend);
    search =
        new Models(new Machine(model, oracle, maxStates, this::poll), wanted > 1, control::print);
  }

  private void poll() {
    control.poll();
    if (++polls % POLLS_BETWEEN_NEWS == 0
        || search.length() < POLLS_BETWEEN_NEWS && search.length() > keptLength) {
      keptLength = search.length();
      keep(search::tip);
      control.progress(
          () ->
              "State "
                  + search.length()
                  + ", after "
                  + TextReport.count(oracle.calls(), "solver call"));
    }
  }

  /** Looks for as many models as are wanted. If it is stopped, the control has what was found. */
  public MsvlResult run() {
    try {
      while (modelCount < wanted && !exhausted) {
        search.next().ifPresentOrElse(this::found, () -> exhausted = true);
      }
      failure = modelCount == 0 ? search.failure() : null;
      return result(modelCount == 0 ? Status.UNSATISFIABLE : Status.SOLVED);
    } catch (Undecided undecided) {
      limit = undecided.getMessage();
      return result(Status.LIMIT);
    } catch (Fault fault) {
      error = fault.diagnostic(" (in state " + search.length() + ")");
      return result(Status.ERROR);
    } catch (StoppedException | OutOfMemoryError stopped) {
      keep(search::soFar);
      throw stopped;
    }
  }

  /** Says what to report if the run is stopped, even while a solver will not let go. */
  private void keep(Supplier<Sequence> beginning) {
    int cells = MOST_CELLS_WHEN_STOPPED / Math.max(1, models.size());
    MsvlResult soFar = result(Status.LIMIT, beginning, each -> each.abridged(cells));
    long began = start;
    control.keep(() -> MsvlAnswer.of(soFar.after((System.nanoTime() - began) / 1e9)));
  }

  private void found(Sequence model) {
    if (modelCount++ < MOST_MODELS_KEPT) {
      models.add(model);
    }
    keep(search::tip);
    control.solution(MsvlAnswer.summary(model));
  }

  private MsvlResult result(Status status) {
    return result(status, search::soFar, UnaryOperator.identity());
  }

  private MsvlResult result(
      Status status, Supplier<Sequence> beginning, UnaryOperator<Sequence> shown) {
    boolean cutShort = modelCount == 0 && failure == null;
    MsvlResult result =
        new MsvlResult(
            status,
            models.stream().map(shown).toList(),
            modelCount,
            exhausted,
            cutShort ? Optional.of(shown.apply(beginning.get())) : Optional.empty(),
            Optional.ofNullable(failure),
            Optional.ofNullable(limit),
            Optional.ofNullable(error),
            new MsvlResult.Statistics((System.nanoTime() - start) / 1e9, oracle.calls()));
    control.illustrate("states", () -> StatesView.of(result));
    return result;
  }
}
