package dev.aion.solver.msvl;

import dev.aion.solver.msvl.model.Property;
import dev.aion.solver.msvl.reduction.Sequence;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.verification.Judgement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The data of the report page's table of states. Values go as text, being long. */
final class StatesView {
  private static final int MOST_COLUMNS = 200;
  private static final int MOST_VALUES = 600_000;

  /** One cell of one variable through the states; it is nil until a value is put in. */
  private record Column(String name, String[] values, char[] origins) {
    static Column of(String name, int states) {
      Column column = new Column(name, new String[states], new char[states]);
      Arrays.fill(column.values, "");
      Arrays.fill(column.origins, ' ');
      return column;
    }
  }

  private StatesView() {}

  /** The counterexamples of a verification; or the first model, or else the states so far. */
  static Map<String, Object> of(MsvlResult result) {
    List<Map<String, Object>> runs = new ArrayList<>();
    for (Judgement judgement : result.findings().properties()) {
      if (result.principal().isEmpty() && judgement.counterexample().isPresent()) {
        Judgement.Counterexample run = judgement.counterexample().get();
        Map<String, Object> view = of(run.states(), judgement.property().conditions());
        view.put("line", judgement.property().place().line());
        view.put("heading", Verdicts.of(judgement, result) + " " + MsvlText.heading(run) + ".");
        view.put("stem", run.stem());
        runs.add(view);
      }
    }
    if (runs.isEmpty()) {
      runs.add(
          of(
              result.principal().orElse(new Sequence(0, List.of(), Optional.empty())),
              result.conditions()));
    }
    Map<String, Object> first = runs.remove(0);
    first.put("others", runs);
    return first;
  }

  private static Map<String, Object> of(Sequence sequence, List<Property.Condition> conditions) {
    List<State> states = sequence.states();
    Map<Long, String> names = new TreeMap<>();
    for (State state : states) {
      state
          .bindings()
          .forEach(
              each ->
                  names.computeIfAbsent(
                      key(each), unused -> each.variable().cellName(each.cell())));
    }
    int shown =
        Math.min(states.size(), MOST_VALUES / Math.max(1, Math.min(names.size(), MOST_COLUMNS)));
    Map<Long, Column> columns = new LinkedHashMap<>();
    names.entrySet().stream()
        .limit(MOST_COLUMNS)
        .forEach(name -> columns.put(name.getKey(), Column.of(name.getValue(), shown)));
    for (int at = 0; at < shown; at++) {
      for (State.Binding binding : states.get(at).bindings()) {
        Column column = columns.get(key(binding));
        if (column != null) {
          column.values[at] = binding.variable().typed(binding.value()).toString();
          column.origins[at] = Character.toLowerCase(binding.origin().name().charAt(0));
        }
      }
    }
    List<Column> all = new ArrayList<>(columns.values());
    for (Property.Condition condition : conditions) {
      Column column = Column.of(condition.name() + "?", shown);
      Arrays.setAll(column.values, at -> "" + condition.holdsIn(states.get(at).truths));
      Arrays.fill(column.origins, 'c');
      all.add(column);
    }
    Map<String, Object> view = new LinkedHashMap<>();
    view.put(
        "columns",
        all.stream()
            .map(
                each ->
                    Map.of(
                        "name",
                        each.name,
                        "values",
                        each.values,
                        "origins",
                        new String(each.origins)))
            .toList());
    view.put("columnCount", names.size() + conditions.size());
    view.put("shown", shown);
    view.put("stateCount", sequence.stateCount());
    return view;
  }

  private static long key(State.Binding binding) {
    return (long) binding.variable().slot() << 32 | binding.cell();
  }
}
