package dev.aion.solver.msvl;

import dev.aion.solver.msvl.model.Property;
import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.msvl.reduction.Sequence;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.smt.Best;
import dev.aion.solver.msvl.verification.Judgement;
import dev.aion.solver.report.TextReport;
import dev.aion.solver.report.TextTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An MSVL result for people: a table of states for each model. */
final class MsvlText {
  private static final int MOST_ROWS = 200;

  private MsvlText() {}

  static String of(MsvlResult result) {
    List<String> sections = new ArrayList<>();
    result.limit().ifPresent(limit -> sections.add(limit + "\n"));
    result
        .findings()
        .best()
        .filter(best -> !best.proved())
        .ifPresent(best -> sections.add(solution(best)));
    result
        .failure()
        .ifPresent(
            failure -> sections.add(Verdicts.noModel(failure) + "\nThese statements conflict:\n"));
    if (result.failure().isEmpty()) {
      result.findings().properties().forEach(each -> sections.add(judgement(each, result)));
      result
          .findings()
          .configurations()
          .ifPresent(
              count -> sections.add("Found " + TextReport.count(count, "configuration") + ".\n"));
    }
    List<Property.Condition> conditions = result.conditions();
    result
        .beginning()
        .filter(sequence -> sequence.stateCount() > 0)
        .ifPresent(
            sequence ->
                sections.add(
                    TextReport.count(sequence.stateCount(), "state")
                        + " so far:\n"
                        + table(sequence, conditions, -1)));
    for (int at = 0; at < result.models().size(); at++) {
      Sequence model = result.models().get(at);
      sections.add(
          (result.modelCount() == 1 ? "A model" : "Model " + (at + 1))
              + " of "
              + TextReport.count(model.stateCount(), "state")
              + ":\n"
              + table(model, conditions, -1));
    }
    if (result.modelCount() > result.models().size()) {
      sections.add(
          TextReport.count(result.modelCount(), "model")
              + " found; the first "
              + result.models().size()
              + " are shown.\n");
    }
    if (result.exhausted() && result.modelCount() > 0) {
      sections.add("There is no other model.\n");
    }
    return String.join("\n", sections).replaceFirst("^(The property [^\n]*\n)\n", "$1");
  }

  private static String solution(Best best) {
    return best.values().entrySet().stream()
        .limit(MOST_ROWS)
        .map(each -> "  " + each.getKey() + " = " + each.getValue() + "\n")
        .collect(
            Collectors.joining(
                "",
                "The best solution so far, which may not be optimal:\n",
                best.values().size() > MOST_ROWS ? "  ...\n" : ""));
  }

  /** Without verification, the counterexample is the model that follows anyway. */
  private static String judgement(Judgement judgement, MsvlResult result) {
    return Verdicts.of(judgement, result)
        + "\n"
        + judgement
            .counterexample()
            .filter(unused -> result.findings().configurations().isPresent())
            .map(
                run ->
                    heading(run)
                        + ":\n"
                        + table(run.states(), judgement.property().conditions(), run.stem()))
            .orElse("");
  }

  static String heading(Judgement.Counterexample run) {
    return (run.shortest() ? "A shortest counterexample has " : "A counterexample has ")
        + TextReport.count(run.states().stateCount(), "state")
        + (run.loops() ? ", and then goes back to state " + run.stem() + " for ever" : "");
  }

  /** The state of the given number, if there is one, is marked as the start of a loop. */
  private static String table(Sequence sequence, List<Property.Condition> conditions, long loop) {
    NavigableMap<Long, State> rows = new TreeMap<>();
    for (int at = 0; at < Math.min(MOST_ROWS, sequence.states().size()); at++) {
      rows.put((long) at, sequence.states().get(at));
    }
    rows.put(sequence.stateCount() - 1, sequence.last().orElseThrow());
    List<Variable> columns =
        rows.values().stream()
            .flatMap(state -> values(state).keySet().stream())
            .distinct()
            .sorted(Comparator.comparingInt(Variable::slot))
            .toList();
    TextTable table =
        new TextTable(
            row(
                "state",
                columns.stream().map(Variable::name),
                conditions.stream().map(each -> each.name() + "?")));
    rows.forEach(
        (number, state) -> {
          if (number > 0 && !rows.containsKey(number - 1)) {
            table.add(
                row("...", columns.stream().map(each -> ""), conditions.stream().map(each -> "")));
          }
          Map<Variable, Long[]> values = values(state);
          table.add(
              row(
                  (number == loop ? "loop " : "") + number,
                  columns.stream().map(variable -> cell(variable, values.get(variable))),
                  conditions.stream().map(each -> "" + each.holdsIn(state.truths))));
        });
    return table.toString();
  }

  private static List<String> row(String first, Stream<String> values, Stream<String> truths) {
    return Stream.concat(Stream.of(first), Stream.concat(values, truths)).toList();
  }

  private static String cell(Variable variable, Long[] values) {
    return values == null
        ? "-"
        : variable.layOut(cell -> values[cell] == null ? "-" : "" + variable.typed(values[cell]));
  }

  /** The cells of each variable that has some value, with null for nil. */
  private static Map<Variable, Long[]> values(State state) {
    Map<Variable, Long[]> values = new HashMap<>();
    Variable current = null;
    Long[] cells = null;
    for (State.Binding each : state.bindings()) {
      if (each.variable() != current) {
        current = each.variable();
        cells = values.computeIfAbsent(current, variable -> new Long[variable.cells()]);
      }
      cells[each.cell()] = each.value();
    }
    return values;
  }
}
