package dev.aion.solver.msvl;

import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Status;
import dev.aion.solver.StoppedException;
import dev.aion.solver.msvl.compiled.RegionCompiler;
import dev.aion.solver.msvl.logic.NormalFormGraph;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Model;
import dev.aion.solver.msvl.model.Property;
import dev.aion.solver.msvl.reduction.Failure;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Sequence;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.runtime.FunctionCalls;
import dev.aion.solver.msvl.runtime.Models;
import dev.aion.solver.msvl.smt.Backend;
import dev.aion.solver.msvl.smt.Best;
import dev.aion.solver.msvl.smt.Oracle;
import dev.aion.solver.msvl.smt.Undecided;
import dev.aion.solver.msvl.verification.Judgement;
import dev.aion.solver.msvl.verification.Verifier;
import dev.aion.solver.report.TextReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** One run of a program. */
public final class Interpreter {
  private static final int MOST_MODELS_KEPT = 100;
  private static final int POLLS_BETWEEN_NEWS = 256;

  /** A run that is stopped lists only so many cells, as its answer is due at once. */
  private static final int MOST_CELLS_WHEN_STOPPED = 100_000;

  private static final String REFUTED = "msvl.refuted";

  private final Control control;
  private final Oracle oracle;
  private final Machine machine;
  private final FunctionCalls functions;
  private final Models search;
  private final long wanted;
  private final List<Sequence> models = new ArrayList<>();
  private final long start = System.nanoTime();
  private List<Judgement> judgements;
  private Verifier verifier;
  private Best best;
  private long modelCount;
  private boolean exhausted;
  private Failure failure;
  private String limit;
  private Diagnostic error;
  private int polls;
  private long keptLength = -1;

  /** A run that reduces every state, and compiles none. The caller closes the back end. */
  public Interpreter(Model model, Backend backend, long wanted, long maxStates, Control control) {
    this(model, backend, wanted, maxStates, RegionCompiler.NONE, control);
  }

  /** A run that hands its loops to the compiler once it proves long. */
  public Interpreter(
      Model model,
      Backend backend,
      long wanted,
      long maxStates,
      RegionCompiler compiler,
      Control control) {
    this.control = control;
    this.wanted = wanted;
    oracle = new Oracle(backend);
    oracle.onBest = this::improved;
    machine = new Machine(model, oracle, maxStates, this::poll);
    functions = new FunctionCalls(machine, compiler);
    search = new Models(machine, functions, wanted > 1, control::print);
    judgements = model.properties().stream().map(Judgement::open).toList();
    if (!judgements.isEmpty() && control.wantsReport()) {
      List<NormalFormGraph> graphs =
          model.properties().stream().map(each -> NormalFormGraph.of(each, control)).toList();
      // Views are shown in the order in which they are first given.
      keep(search::tip);
      control.illustrate("properties", () -> graphs);
    }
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
                  + state()
                  + ", after "
                  + (verifier == null
                      ? TextReport.count(oracle.calls(), "solver call")
                      : TextReport.count(verifier.configurations(), "configuration")));
    }
  }

  private long state() {
    return verifier == null ? search.length() : verifier.depth();
  }

  private void improved(Best solution) {
    best = solution;
    keep(search::tip);
  }

  /**
   * Looks for as many models as are wanted, and judges the properties on the first. If it is
   * stopped, the control has what was found.
   */
  public MsvlResult run() {
    return guarded(
        () -> {
          while (modelCount < wanted && !exhausted) {
            search.next().ifPresentOrElse(this::found, () -> exhausted = true);
          }
          failure = modelCount == 0 ? search.failure() : null;
        });
  }

  /** Instead of {@link #run}: judges the properties on every model. */
  public MsvlResult verify() {
    verifier =
        new Verifier(
            machine,
            functions,
            judgement ->
                refuted(judgement, Diagnostic.Severity.ERROR, "Some model breaks this property"));
    return guarded(
        () -> {
          verifier.run();
          failure = verifier.hasModel() ? null : explain();
        });
  }

  /** Why a program has no model, in the words of the ordinary search if that can say. */
  private Failure explain() {
    Models again = new Models(machine, false, unprinted -> {});
    try {
      again.next();
      return again.failure();
    } catch (Undecided tooLong) {
      return new Failure(
          verifier.depth(), "every run has met a conflict", List.of(machine.model.body().place()));
    }
  }

  private void refuted(Judgement judgement, Diagnostic.Severity severity, String message) {
    keep(search::tip);
    control.report(
        List.of(new Diagnostic(judgement.property().place(), severity, REFUTED, message)));
  }

  private MsvlResult guarded(Runnable work) {
    try {
      work.run();
      return result(failure == null ? Status.SOLVED : Status.UNSATISFIABLE);
    } catch (Undecided undecided) {
      limit = undecided.getMessage();
      return result(cutShort());
    } catch (Fault fault) {
      error = fault.diagnostic(" (in state " + state() + ")");
      return result(Status.ERROR);
    } catch (StoppedException | OutOfMemoryError stopped) {
      keep(search::soFar);
      throw stopped;
    }
  }

  /** A counterexample answers a verification, whatever else is open. */
  private Status cutShort() {
    return verifier != null
            && verifier.judgements().stream().anyMatch(each -> each.holds().isPresent())
        ? Status.SOLVED
        : Status.LIMIT;
  }

  /** Says what to report if the run is stopped, even while a solver will not let go. */
  private void keep(Supplier<Sequence> beginning) {
    int cells = MOST_CELLS_WHEN_STOPPED / Math.max(1, models.size() + judgements.size());
    MsvlResult soFar = result(cutShort(), beginning, cells);
    long began = start;
    control.keep(() -> MsvlAnswer.of(soFar.after((System.nanoTime() - began) / 1e9)));
  }

  private void found(Sequence model) {
    if (modelCount++ < MOST_MODELS_KEPT) {
      models.add(model);
    }
    if (modelCount == 1) {
      judge(model);
    }
    keep(search::tip);
    control.solution(MsvlAnswer.summary(model));
  }

  private void judge(Sequence model) {
    State last = model.last().orElseThrow();
    List<Judgement> judged = new ArrayList<>();
    for (Property property : machine.model.properties()) {
      boolean holds = last.monitor.accepts(judged.size(), last.truths);
      judged.add(
          Judgement.of(
              property,
              holds
                  ? Optional.empty()
                  : Optional.of(new Judgement.Counterexample(model, model.stateCount(), false))));
    }
    judgements = judged;
    judged.stream()
        .filter(each -> each.counterexample().isPresent())
        .forEach(
            each ->
                refuted(each, Diagnostic.Severity.WARNING, "The first model breaks this property"));
  }

  private MsvlResult result(Status status) {
    return result(status, search::soFar, Integer.MAX_VALUE);
  }

  /** Each sequence lists at most so many cells. */
  private MsvlResult result(Status status, Supplier<Sequence> beginning, int cells) {
    boolean unfinished = modelCount == 0 && failure == null && verifier == null;
    double compiling = functions.accelerator.seconds();
    MsvlResult result =
        new MsvlResult(
            status,
            models.stream().map(each -> each.abridged(cells)).toList(),
            modelCount,
            exhausted,
            unfinished ? Optional.of(beginning.get().abridged(cells)) : Optional.empty(),
            Optional.ofNullable(failure),
            Optional.ofNullable(limit),
            Optional.ofNullable(error),
            new MsvlResult.Statistics(
                (System.nanoTime() - start) / 1e9 - compiling,
                oracle.calls(),
                compiling,
                functions.accelerator.states()),
            new MsvlResult.Findings(
                (verifier == null ? judgements : verifier.judgements())
                    .stream().map(each -> each.abridged(cells)).toList(),
                verifier == null
                    ? OptionalLong.empty()
                    : OptionalLong.of(verifier.configurations()),
                Optional.ofNullable(verifier == null ? best : null)));
    control.illustrate("states", () -> StatesView.of(result));
    return result;
  }
}
