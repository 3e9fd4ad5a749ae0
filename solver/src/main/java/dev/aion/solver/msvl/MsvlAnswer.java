package dev.aion.solver.msvl;

import dev.aion.solver.Answer;
import dev.aion.solver.PropertyResult;
import dev.aion.solver.msvl.reduction.Failure;
import dev.aion.solver.msvl.reduction.Sequence;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.smt.Best;
import dev.aion.solver.msvl.verification.Judgement;
import dev.aion.solver.report.JsonReport;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An MSVL result in the form that hosts show. */
public final class MsvlAnswer {
  private MsvlAnswer() {}

  /** The result as JSON fields and as text. */
  public static Answer of(MsvlResult result) {
    Map<String, Object> fields = new LinkedHashMap<>();
    result.principal().ifPresent(sequence -> fields.putAll(fields(sequence)));
    MsvlResult.Findings findings = result.findings();
    findings
        .configurations()
        .ifPresentOrElse(
            count -> fields.put("configurations", count),
            () -> fields.put("modelCount", result.modelCount()));
    if (!findings.properties().isEmpty()) {
      fields.put(
          "properties",
          findings.properties().stream().map(MsvlAnswer::shared).map(JsonReport::fields).toList());
    }
    findings
        .best()
        .filter(best -> !best.proved())
        .ifPresent(best -> fields.put("best", fields(best)));
    if (result.models().size() > 1) {
      fields.put("models", result.models().stream().map(MsvlAnswer::fields).toList());
    }
    result.limit().ifPresent(limit -> fields.put("limit", limit));
    result.failure().ifPresent(failure -> fields.put("conflict", fields(failure)));
    Map<String, Object> statistics = new LinkedHashMap<>();
    statistics.put("solveSeconds", result.statistics().solveSeconds());
    statistics.put("smtCalls", result.statistics().smtCalls());
    if (result.statistics().compiledStates() > 0) {
      statistics.put("compileSeconds", result.statistics().compileSeconds());
      statistics.put("compiledStates", result.statistics().compiledStates());
    }
    return new Answer(
        result.status(),
        fields,
        statistics,
        MsvlText.of(result),
        result.failure().map(Failure::statements).orElse(List.of()),
        Verdicts.of(result));
  }

  private static PropertyResult shared(Judgement judgement) {
    return new PropertyResult(
        judgement.property().place(),
        judgement.holds(),
        judgement.counterexample().map(MsvlAnswer::shared));
  }

  private static PropertyResult.Counterexample shared(Judgement.Counterexample run) {
    List<Map<String, Object>> states = values(run.states().states());
    int stem = (int) Math.min(run.stem(), states.size());
    return new PropertyResult.Counterexample(
        states.subList(0, stem), states.subList(stem, states.size()), run.states().stateCount());
  }

  private static Map<String, Object> fields(Best best) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("objective", best.objective());
    fields.put("value", best.value());
    fields.put("values", best.values());
    return fields;
  }

  /** A model's length and last state. */
  static Map<String, Object> summary(Sequence sequence) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("stateCount", sequence.stateCount());
    sequence.last().ifPresent(last -> fields.put("final", values(last)));
    return fields;
  }

  private static Map<String, Object> fields(Sequence sequence) {
    Map<String, Object> fields = summary(sequence);
    fields.put("states", values(sequence.states()));
    return fields;
  }

  /** Names a state's cells only when it is read: there may be millions, and text needs none. */
  private static List<Map<String, Object>> values(List<State> states) {
    return new AbstractList<>() {
      @Override
      public Map<String, Object> get(int index) {
        return values(states.get(index));
      }

      @Override
      public int size() {
        return states.size();
      }
    };
  }

  private static Map<String, Object> values(State state) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (State.Binding each : state.bindings()) {
      values.put(each.variable().cellName(each.cell()), each.variable().typed(each.value()));
    }
    return values;
  }

  private static Map<String, Object> fields(Failure failure) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("state", failure.state());
    fields.put("reason", failure.reason());
    fields.put("statements", failure.statements().stream().map(JsonReport::fields).toList());
    return fields;
  }
}
