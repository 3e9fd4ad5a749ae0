package dev.aion.solver.qchr;

import dev.aion.solver.Answer;
import dev.aion.solver.qchr.model.Handler;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.runtime.Steps;
import dev.aion.solver.qchr.runtime.Strategy;
import dev.aion.solver.qchr.runtime.Tally;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The data of the report page's strategy, store, firings and trace. */
public final class RulesView {
  private static final int MOST_CONSTRAINTS = 50_000;

  private RulesView() {}

  /** The answer is that of {@link QchrAnswer}, for a goal that has ended or was stopped. */
  public static Map<String, Object> of(
      Handler handler, Tally tally, Steps steps, Answer answer, List<Strategy> strategies) {
    List<Map<String, Object>> rules = new ArrayList<>();
    for (Rule rule : handler.rules()) {
      long firings = tally.firings(rules.size());
      rules.add(Map.of("name", rule.name(), "line", rule.location().line(), "firings", firings));
    }
    List<?> store = (List<?>) answer.result().getOrDefault("store", List.of());
    Map<String, Object> view = new LinkedHashMap<>(steps.data());
    view.put("rules", rules);
    view.put("strategies", QchrAnswer.fields(handler, strategies, true));
    view.put("bindings", answer.result().getOrDefault("bindings", Map.of()));
    view.put("store", store.subList(0, Math.min(store.size(), MOST_CONSTRAINTS)));
    view.put("storeSize", store.size());
    return view;
  }
}
