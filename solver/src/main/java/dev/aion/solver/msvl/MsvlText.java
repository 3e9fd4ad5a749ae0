package dev.aion.solver.msvl;

import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.msvl.reduction.Sequence;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.report.TextReport;
import dev.aion.solver.report.TextTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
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
        .failure()
        .ifPresent(
            failure ->
                sections.add(
                    "No model. In state "
                        + failure.state()
                        + ", "
                        + failure.reason()
                        + ".\nThese statements conflict:\n"));
    result
        .beginning()
        .filter(sequence -> sequence.stateCount() > 0)
        .ifPresent(
            sequence ->
                sections.add(
                    TextReport.count(sequence.stateCount(), "state")
                        + " so far:\n"
                        + table(sequence)));
    for (int at = 0; at < result.models().size(); at++) {
      Sequence model = result.models().get(at);
      sections.add(
          (result.modelCount() == 1 ? "A model" : "Model " + (at + 1))
              + " of "
              + TextReport.count(model.stateCount(), "state")
              + ":\n"
              + table(model));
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
    return String.join("\n", sections);
  }

  private static String table(Sequence sequence) {
    NavigableMap<Long, Map<Variable, Map<Integer, Long>>> rows = new TreeMap<>();
    for (int at = 0; at < Math.min(MOST_ROWS, sequence.states().size()); at++) {
      rows.put((long) at, values(sequence.states().get(at)));
    }
    rows.put(sequence.stateCount() - 1, values(sequence.last().orElseThrow()));
    List<Variable> columns =
        rows.values().stream()
            .flatMap(row -> row.keySet().stream())
            .distinct()
            .sorted(Comparator.comparingInt(Variable::slot))
            .toList();
    TextTable table = new TextTable(row("state", columns, Variable::name));
    rows.forEach(
        (number, values) -> {
          if (number > 0 && !rows.containsKey(number - 1)) {
            table.add(row("...", columns, variable -> ""));
          }
          table.add(row("" + number, columns, variable -> cell(variable, values.get(variable))));
        });
    return table.toString();
  }

  private static List<String> row(
      String first, List<Variable> columns, Function<Variable, String> cell) {
    return Stream.concat(Stream.of(first), columns.stream().map(cell)).toList();
  }

  private static String cell(Variable variable, Map<Integer, Long> values) {
    return values == null
        ? "-"
        : variable.layOut(
            cell -> values.containsKey(cell) ? "" + variable.typed(values.get(cell)) : "-");
  }

  private static Map<Variable, Map<Integer, Long>> values(State state) {
    return state.bindings().stream()
        .collect(
            Collectors.groupingBy(
                State.Binding::variable,
                Collectors.toMap(State.Binding::cell, State.Binding::value)));
  }
}
