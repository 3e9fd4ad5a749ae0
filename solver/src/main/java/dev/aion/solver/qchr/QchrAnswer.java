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
      reduction.strategies().forEach(strategy -> describe(handler, strategy, "  ", text));
    }
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("store", store);
    result.put("bindings", bindings);
    result.put("strategy", fields(handler, reduction.strategies(), false));
    Status status = reduction.solved() ? Status.SOLVED : Status.UNSATISFIABLE;
    return new Answer(status, result, statistics(tally, seconds), text.toString(), List.of());
  }

  /** The first answer's fields with all the solutions beside them. */
  public static Answer all(List<Answer> answers, boolean complete, Tally tally, double seconds) {
    StringBuilder text = new StringBuilder();
    List<Object> solutions = new ArrayList<>();
    for (Answer each : answers) {
      if (each.status() == Status.SOLVED) {
        solutions.add(solution(each));
        text.append("Solution ")
            .append(solutions.size())
            .append(":\n")
            .append(each.text().substring(each.text().indexOf('\n') + 1));
      }
    }
    Answer first = answers.get(0);
    Map<String, Object> result = new LinkedHashMap<>(first.result());
    result.put("solutions", solutions);
    result.put("complete", complete);
    String summary =
        "The goal succeeds, with "
            + (complete ? "" : "at least ")
            + TextReport.count(solutions.size(), "solution")
            + ".\n";
    return new Answer(
        first.status(),
        result,
        statistics(tally, seconds),
        solutions.isEmpty() ? first.text() : summary + text,
        List.of());
  }

  /** The bindings and the store of one solution. */
  public static Map<String, Object> solution(Answer answer) {
    return new TreeMap<>(
        Map.of("bindings", answer.result().get("bindings"), "store", answer.result().get("store")));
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

  private static void describe(
      Handler handler, Strategy strategy, String indent, StringBuilder text) {
    Rule.Quantifier range = handler.quantifier(strategy.quantifier());
    String start =
        indent
            + handler.ruleOf(strategy.quantifier()).name()
            + (range.exists() ? ": exists " : ": forall ")
            + range.variable().label();
    for (Strategy.Move move : strategy.moves()) {
      text.append(start).append(" = ").append(move.value()).append('\n');
      move.replies().forEach(reply -> describe(handler, reply, indent + "  ", text));
    }
    if (!strategy.complete()) {
      text.append(start).append(" ...\n");
    } else if (strategy.moves().isEmpty()) {
      text.append(start).append(" has no value\n");
    }
  }

  /** Strategies as JSON; the report page's have their positions. */
  static List<Map<String, Object>> fields(
      Handler handler, List<Strategy> strategies, boolean placed) {
    return strategies.stream().map(each -> fields(handler, each, placed)).toList();
  }

  private static Map<String, Object> fields(Handler handler, Strategy strategy, boolean placed) {
    Rule.Quantifier range = handler.quantifier(strategy.quantifier());
    List<Object> moves = new ArrayList<>();
    for (Strategy.Move move : strategy.moves()) {
      Map<String, Object> fields = new LinkedHashMap<>(Map.of("value", move.value()));
      fields.put("replies", fields(handler, move.replies(), placed));
      moves.add(fields);
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("rule", handler.ruleOf(strategy.quantifier()).name());
    fields.put("quantifier", range.exists() ? "exists" : "forall");
    fields.put("variable", range.variable().label());
    fields.put("succeeds", strategy.won());
    fields.put("complete", strategy.complete());
    fields.put("moves", moves);
    if (placed) {
      fields.put("position", strategy.position());
    }
    return fields;
  }
}
