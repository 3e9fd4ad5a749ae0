package dev.aion.solver.qchr;

import dev.aion.solver.Answer;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Status;
import dev.aion.solver.qchr.model.Handler;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.runtime.Reduction;
import dev.aion.solver.qchr.runtime.Strategy;
import dev.aion.solver.qchr.runtime.Tally;
import dev.aion.solver.qchr.term.TermWriter;
import dev.aion.solver.qchr.term.Terms;
import dev.aion.solver.qchr.term.Var;
import dev.aion.solver.report.TextReport;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Puts what a run found into the form that hosts show. */
public final class QchrAnswer {
  private static final int BUSIEST = 5;

  private QchrAnswer() {}

  /** The answer of a goal that has ended. */
  public static Answer of(
      Handler handler,
      Reduction reduction,
      Tally tally,
      double seconds,
      Cancellation cancellation) {
    TermWriter writer = new TermWriter(handler.operators(), true);
    for (Map.Entry<String, Var> named : reduction.variables().entrySet()) {
      if (Terms.deref(named.getValue()) instanceof Var free) {
        writer.name(free, named.getKey());
      }
    }
    Map<String, Object> bindings = new LinkedHashMap<>();
    StringBuilder text =
        new StringBuilder(reduction.solved() ? "The goal succeeds.\n" : "The goal fails.\n");
    for (Map.Entry<String, Var> named : reduction.variables().entrySet()) {
      String value = writer.write(named.getValue());
      if (!value.equals(named.getKey())) {
        bindings.put(named.getKey(), value);
        text.append(named.getKey()).append(" = ").append(value).append('\n');
      }
    }
    List<String> store = new ArrayList<>();
    for (Object constraint : reduction.store()) {
      cancellation.poll();
      store.add(writer.write(constraint));
    }
    Collections.sort(store);
    if (!store.isEmpty()) {
      text.append("The store holds ")
          .append(TextReport.count(store.size(), "constraint"))
          .append(":\n");
      store.forEach(constraint -> text.append("  ").append(constraint).append('\n'));
    }
    if (!reduction.strategies().isEmpty()) {
      text.append(reduction.solved() ? "A winning strategy:\n" : "The refutation:\n");
      reduction.strategies().forEach(strategy -> describe(strategy, "  ", text));
    }
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("store", store);
    result.put("bindings", bindings);
    result.put("strategy", reduction.strategies().stream().map(QchrAnswer::fields).toList());
    Status status = reduction.solved() ? Status.SOLVED : Status.UNSATISFIABLE;
    return new Answer(status, result, statistics(tally, seconds), text.toString(), List.of());
  }

  /** The answer of a run that was stopped, which names the rules that fired most. */
  public static Answer stopped(Handler handler, Tally tally, double seconds) {
    long[] firings = IntStream.range(0, handler.rules().size()).mapToLong(tally::firings).toArray();
    List<Integer> busiest =
        IntStream.range(0, firings.length)
            .filter(rule -> firings[rule] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(rule -> -firings[rule]))
            .limit(BUSIEST)
            .toList();
    StringBuilder text = new StringBuilder(busiest.isEmpty() ? "" : "The busiest rules:\n");
    List<Object> listed = new ArrayList<>();
    for (int number : busiest) {
      Rule rule = handler.rules().get(number);
      text.append("  ").append(rule.name()).append(" (").append(rule.location()).append(") fired ");
      text.append(TextReport.count(firings[number], "time")).append('\n');
      int line = rule.location().line();
      listed.add(
          new TreeMap<>(Map.of("rule", rule.name(), "line", line, "firings", firings[number])));
    }
    Map<String, Object> result = Map.of("busiestRules", listed);
    return new Answer(Status.LIMIT, result, statistics(tally, seconds), text.toString(), List.of());
  }

  private static Map<String, Object> statistics(Tally tally, double seconds) {
    Map<String, Object> statistics = new LinkedHashMap<>(Map.of("solveSeconds", seconds));
    statistics.putAll(tally.statistics());
    return statistics;
  }

  private static void describe(Strategy strategy, String indent, StringBuilder text) {
    Rule.Quantifier range = strategy.rule().quantifier().orElseThrow();
    String start =
        indent
            + strategy.rule().name()
            + (range.exists() ? ": exists " : ": forall ")
            + range.variable().label();
    for (Strategy.Move move : strategy.moves()) {
      text.append(start).append(" = ").append(move.value()).append('\n');
      move.replies().forEach(reply -> describe(reply, indent + "  ", text));
    }
    if (!strategy.complete()) {
      text.append(start).append(" ...\n");
    } else if (strategy.moves().isEmpty()) {
      text.append(start).append(" has no value\n");
    }
  }

  private static Map<String, Object> fields(Strategy strategy) {
    Rule.Quantifier range = strategy.rule().quantifier().orElseThrow();
    List<Object> moves = new ArrayList<>();
    for (Strategy.Move move : strategy.moves()) {
      Map<String, Object> fields = new LinkedHashMap<>(Map.of("value", move.value()));
      fields.put("replies", move.replies().stream().map(QchrAnswer::fields).toList());
      moves.add(fields);
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("rule", strategy.rule().name());
    fields.put("quantifier", range.exists() ? "exists" : "forall");
    fields.put("variable", range.variable().label());
    fields.put("succeeds", strategy.won());
    fields.put("complete", strategy.complete());
    fields.put("moves", moves);
    return fields;
  }
}
