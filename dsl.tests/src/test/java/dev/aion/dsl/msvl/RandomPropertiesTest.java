package dev.aion.dsl.msvl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.solver.Outcome;
import dev.aion.solver.Status;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** Verdicts and counterexamples agree with a direct reading of the formulas. */
class RandomPropertiesTest {
  @Property(tries = 250, seed = "2015", shrinking = ShrinkingMode.OFF)
  void aPropertyHoldsExactlyIfEveryRunSatisfiesIt(@ForAll long seed) {
    Random random = new Random(seed);
    List<Run> runs = Stream.generate(() -> Run.of(random)).limit(1 + random.nextInt(2)).toList();
    List<RandomFormula> formulas =
        Stream.generate(() -> RandomFormula.of(random, 1 + random.nextInt(3))).limit(12).toList();
    String text =
        formulas.stream()
                .map(each -> "</ " + RandomFormula.CONDITIONS + each.text + " />\n")
                .collect(Collectors.joining())
            + runs.stream()
                .map(run -> "(" + run.program() + ")")
                .collect(Collectors.joining(" or "));
    List<Map<?, ?>> verified = Msvl.properties(Msvl.run(text, "verify", "true"));
    for (int at = 0; at < formulas.size(); at++) {
      RandomFormula formula = formulas.get(at);
      String about = formula.text + " on " + runs;
      OptionalInt shortest =
          runs.stream().filter(run -> !formula.holds(run)).mapToInt(Run::size).min();
      assertEquals(shortest.isEmpty(), verified.get(at).get("holds"), about);
      Statistics.label("holds").collect(shortest.isEmpty());
      if (verified.get(at).get("counterexample") instanceof Map<?, ?> given) {
        Run found = new Run(values(given.get("stem")), values(given.get("loop")));
        assertFalse(formula.holds(found), about + " gives " + found);
        // The program's first state is no part of its loop, so a lasso may close one state later.
        assertTrue(
            found.size() <= shortest.getAsInt() + (runs.size() - 1), about + " gives " + found);
      }
    }
    if (runs.get(0).isFinite()) {
      assertEquals(
          formulas.stream().map(each -> each.holds(runs.get(0))).toList(),
          Msvl.properties(Msvl.run(text)).stream().map(each -> each.get("holds")).toList(),
          text);
    }
    Statistics.label("holds")
        .coverage(checker -> checker.check(true).percentage(share -> share > 25 && share < 75));
  }

  private static List<Integer> values(Object states) {
    return ((List<?>) states)
        .stream().map(state -> ((Number) ((Map<?, ?>) state).get("x")).intValue()).toList();
  }

  @Property(tries = 150, seed = "2016", shrinking = ShrinkingMode.OFF)
  void verificationSeesTheModelsThatTheSearchFinds(@ForAll long seed) {
    Random random = new Random(seed);
    String program = "int x and " + RandomProgram.of(random, 2).text();
    List<String> models = Msvl.sorted(program, "embedded");
    List<String> formulas = List.of("!p", "!next(p)", "!fin(p)");
    Outcome outcome =
        Msvl.run(
            formulas.stream()
                    .map(each -> "</ define p: x = 1; " + each + " />")
                    .collect(Collectors.joining())
                + program,
            "verify",
            "true");
    assertEquals(
        models.isEmpty() ? Status.UNSATISFIABLE : Status.SOLVED, outcome.status(), program);
    for (int at = 0; at < formulas.size(); at++) {
      int state = at;
      assertEquals(
          models.isEmpty()
              ? null
              : models.stream().noneMatch(model -> model.split(" / ")[state].contains("x=1")),
          Msvl.properties(outcome).get(at).get("holds"),
          program);
    }
  }
}
