package dev.aion.dsl.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.stream.StreamResult;
import dev.aion.solver.stream.model.Model;
import dev.aion.solver.stream.search.Explorer;
import dev.aion.solver.stream.step.StepCompiler;
import dev.aion.solver.stream.step.StepSystem;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models that are only solvable if the work follows the edges. Work is counted, never timed. */
class ScaleTest {
  private static long polls(String text) {
    Model model = Streams.model(text);
    long[] polls = {0};
    StepSystem system = StepCompiler.compile(model, Cancellation.NEVER);
    Explorer.explore(system, () -> polls[0]++, (states, edges) -> {});
    return polls[0];
  }

  /**
   * One implication for each cell, which can be entered from the left, from above, or stayed in.
   */
  private static String grid(int n) {
    return """
        param n = %d
        var x, y : [1..n]
        first x == 1
        first y == 1
        forall (i in 1..n, j in 1..n)
          next x eq i and next y eq j -> x eq i and y eq j or x eq i - 1 and y eq j or x eq i and y eq j - 1
        eventually x eq n and y eq n
        """
        .formatted(n);
  }

  @Test
  void aGridCostsInProportionToItsCells() {
    StreamResult result = Streams.solve(grid(100));
    assertEquals(10_001, result.automaton().orElseThrow().stateCount());
    assertEquals(198, result.witness().orElseThrow().stemLength());
    assertTrue(polls(grid(100)) < 30 * polls(grid(25)), "16 times the cells");
  }

  @Test
  void aCountdownSharesItsTransitions() {
    String text = "var x : [0, 40]; abs(next x - x) <= 20; x @ %d == 7";
    long states = 41 * 1000;
    assertTrue(polls(text.formatted(1010)) - polls(text.formatted(10)) <= states);
  }

  @Test
  void definedVariablesAreComputedAndHugeAlphabetsAreBisected() {
    StreamResult result =
        Streams.solve(
            """
            var square : [0, 1000000000000000000]
            var x : [0, 1000000000]
            var unused : [1, 1000000000]
            square == x * x
            x % 250000000 == 1
            """);
    assertEquals(4, result.automaton().orElseThrow().edgeCount());
    assertEquals("16000000000000000000", result.prefixes().get(1).toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {5_000, 1_000_000_000})
  void aValueThatOnlyTheNextInstantConstrainsIsNotEnumerated(int high) {
    StreamResult result =
        Streams.solve(
            "var x, y : [0, %d]; first x == 0; next x == (x + 1) %% 3000; y == next x"
                .formatted(high));
    assertEquals(3000, result.automaton().orElseThrow().stateCount());
    assertTrue(result.statistics().exploredEdges() < 20_000);
  }

  @Test
  void samplesAtManyTimesAreSummedAsTheyCome() {
    StreamResult result = Streams.solve("var x : [0, 1]; sum(t in 0..99) (x @ t) == 1");
    assertEquals(200, result.automaton().orElseThrow().stateCount());
  }

  @Test
  void aLongSumIsNotNesting() {
    StreamResult result = Streams.solve("var x : [0, 1]; x" + " + x".repeat(99_999) + " == 100000");
    assertEquals(List.of(Map.of("x", 1L)), result.witness().orElseThrow().loop());
  }

  @Test
  void aThousandLevelsOfBracketsAreSolved() {
    String deep = "(1 - ".repeat(1000) + "x" + ")".repeat(1000);
    StreamResult result = Streams.solve("var x : [0, 1]; " + deep + " == 1");
    assertEquals(List.of(Map.of("x", 1L)), result.witness().orElseThrow().loop());
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "next ", "if x then 1 else "})
  void deeperNestingIsRefused(String level) {
    List<Diagnostic> found =
        Fixture.stream("var x : [0, 1];\n" + level.repeat(100_000)).diagnostics();
    assertEquals(1, found.size());
    assertEquals(2, found.get(0).location().line());
    assertTrue(found.get(0).message().contains("nested too deeply"), found::toString);
  }
}
