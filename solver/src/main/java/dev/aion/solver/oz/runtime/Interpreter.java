package dev.aion.solver.oz.runtime;

import dev.aion.solver.Answer;
import dev.aion.solver.Control;
import dev.aion.solver.Status;
import dev.aion.solver.StoppedException;
import dev.aion.solver.oz.store.Actor;
import dev.aion.solver.oz.store.Fault;
import dev.aion.solver.report.TextReport;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Runs a compiled Oz program until nothing can reduce, and says what came of it. */
public final class Interpreter {
  private static final int MOST_LISTED = 1_000;
  private static final int MOST_PRINTED = 20;

  private final Control control;
  private final Machine machine;
  private final long start = System.nanoTime();

  private Interpreter(Control control) {
    this.control = control;
    machine = new Machine(control);
  }

  /** Runs statements that need nothing but an empty frame of this size. */
  public static Answer run(Statement program, int frameSize, Control control) {
    return new Interpreter(control).run(program, frameSize);
  }

  private Answer run(Statement program, int frameSize) {
    machine.jump(program, new Object[frameSize]);
    control.keep(() -> answer(Status.LIMIT, List.of(), 0));
    try {
      for (long slices = 1; machine.runSlice(); slices++) {
        control.poll();
        control.progress(this::searchSummary);
        if (Long.bitCount(slices) == 1) {
          machine.browser.flush(false);
        }
      }
    } catch (Fault fault) {
      control.report(List.of(fault.at(machine.site)));
      return abandon();
    } catch (StoppedException stopped) {
      abandon();
      throw stopped;
    } catch (OutOfMemoryError full) {
      machine.top.tasks = null;
      machine.top.oldest = null;
      machine.top.newest = null;
      throw full;
    }
    machine.browser.flush(true);
    List<Suspension> waiting = new ArrayList<>();
    int count = 0;
    for (Actor actor = machine.top.oldest; actor != null; actor = actor.newer) {
      if (count++ < MOST_LISTED) {
        waiting.add(Suspension.of(actor));
      }
    }
    return answer(machine.failures.isEmpty() ? Status.SOLVED : Status.ERROR, waiting, count);
  }

  private Answer abandon() {
    machine.browser.flush(true);
    return answer(Status.ERROR, List.of(), 0);
  }

  private Answer answer(Status status, List<Suspension> waiting, int count) {
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("browsed", machine.browser.shown());
    result.put("suspended", waiting.stream().map(Suspension::fields).toList());
    result.put("suspendedCount", count);
    Outcomes search = machine.search;
    Map<String, Object> statistics = new LinkedHashMap<>();
    statistics.put("solveSeconds", (System.nanoTime() - start) / 1e9);
    statistics.put("distributed", search.distributed);
    statistics.put("failed", search.failed);
    statistics.put("solved", search.solved);
    StringBuilder text = new StringBuilder();
    if (search.distributed + search.failed + search.solved > 0) {
      text.append(searchSummary()).append(".\n");
    }
    if (count > 0) {
      text.append("Still waiting: ").append(TextReport.count(count, "actor")).append(".\n");
      waiting.stream()
          .limit(MOST_PRINTED)
          .forEach(each -> text.append(TextReport.printable(each.toString())).append('\n'));
      text.append(count > MOST_PRINTED ? "... and " + (count - MOST_PRINTED) + " more.\n" : "");
    }
    Answer answer = new Answer(status, result, statistics, text.toString(), List.of());
    return verdict(status)
        .map(sentence -> answer.ledBy(sentence, status == Status.SOLVED))
        .orElse(answer);
  }

  /** A program may do anything, so only a stopped search and a single optimisation have one. */
  private Optional<String> verdict(Status status) {
    Outcomes search = machine.search;
    Optional<Number> best = Optional.ofNullable(search.optimisations == 1 ? search.best : null);
    if (status == Status.LIMIT && search.distributed > 0) {
      String soFar = best.map(value -> "; the best so far is " + value).orElse("");
      return Optional.of(
          "Stopped after " + TextReport.count(search.solved, "solution") + soFar + ".");
    }
    return best.filter(unused -> status == Status.SOLVED).map(value -> "Best: " + value);
  }

  private String searchSummary() {
    Outcomes search = machine.search;
    return String.format(
        Locale.ROOT,
        "Search: %,d distributed, %,d failed, %,d solved",
        search.distributed,
        search.failed,
        search.solved);
  }
}
