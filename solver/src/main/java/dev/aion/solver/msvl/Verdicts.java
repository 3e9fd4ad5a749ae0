package dev.aion.solver.msvl;

import dev.aion.solver.Answer;
import dev.aion.solver.Status;
import dev.aion.solver.msvl.reduction.Failure;
import dev.aion.solver.msvl.reduction.Sequence;
import dev.aion.solver.msvl.smt.Best;
import dev.aion.solver.msvl.verification.Judgement;
import dev.aion.solver.report.TextReport;
import java.util.List;
import java.util.Optional;

/** The answer to the user's question, in a sentence. */
final class Verdicts {
  private Verdicts() {}

  /** Empty if the run failed, or was stopped with nothing to show. */
  static Optional<Answer.Verdict> of(MsvlResult result) {
    List<Judgement> properties = result.findings().properties();
    List<Judgement> refuted =
        properties.stream().filter(each -> each.counterexample().isPresent()).toList();
    Optional<Best> best = result.findings().best();
    if (result.status() == Status.ERROR) {
      return Optional.empty();
    } else if (result.failure().isPresent()) {
      return verdict(noModel(result.failure().get()), false);
    } else if (refuted.size() == 1) {
      return verdict(of(refuted.get(0), result), false);
    } else if (!refuted.isEmpty()) {
      return verdict(
          refuted.size()
              + " of "
              + properties.size()
              + " properties are false"
              + where(false, result),
          false);
    } else if (result.status() != Status.SOLVED) {
      return best.filter(each -> !each.proved())
          .map(each -> "Best so far: " + each.objective() + " = " + each.value() + ".")
          .or(result::limit)
          .flatMap(sentence -> verdict(sentence, true));
    } else if (!properties.isEmpty()) {
      return verdict(
          properties.size() == 1
              ? of(properties.get(0), result)
              : (properties.size() == 2 ? "Both" : "All " + properties.size())
                  + " properties hold"
                  + where(true, result),
          true);
    } else if (result.findings().configurations().isPresent()) {
      return verdict("The program has a model, and states no property.", true);
    } else if (result.modelCount() > 1) {
      return verdict("Found " + TextReport.count(result.modelCount(), "model") + ".", true);
    }
    return verdict(
        best.filter(each -> isShown(each, result.models().get(0)))
            .map(each -> "Best: " + each.objective() + " = " + each.value() + ".")
            .orElse("Found a model."),
        true);
  }

  /** Whether the model is one state, which has this optimum. */
  private static boolean isShown(Best best, Sequence model) {
    return model.stateCount() == 1
        && model.last().orElseThrow().bindings().stream()
            .anyMatch(
                each ->
                    each.variable().name().equals(best.objective())
                        && each.variable().typed(each.value()).equals(best.value()));
  }

  private static Optional<Answer.Verdict> verdict(String sentence, boolean favourable) {
    return Optional.of(new Answer.Verdict(sentence, favourable));
  }

  static String noModel(Failure failure) {
    return "No model. In state " + failure.state() + ", " + failure.reason() + ".";
  }

  static String of(Judgement judgement, MsvlResult result) {
    return "The property in line "
        + judgement.property().place().line()
        + judgement
            .holds()
            .map(holds -> (holds ? " holds" : " is false") + where(holds, result))
            .orElse(
                result.failure().isPresent()
                    ? " has no model to be judged on."
                    : " is not decided.");
  }

  private static String where(boolean holds, MsvlResult result) {
    return result.findings().configurations().isEmpty()
        ? " in the first model."
        : holds ? " in every model." : ".";
  }
}
