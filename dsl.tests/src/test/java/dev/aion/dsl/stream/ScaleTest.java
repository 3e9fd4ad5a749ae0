package dev.aion.dsl.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.stream.StreamResult;
import dev.aion.solver.stream.analysis.StepCompiler;
import dev.aion.solver.stream.analysis.StepSystem;
import dev.aion.solver.stream.model.Model;
import dev.aion.solver.stream.runtime.Explorer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models that are only solvable if the work follows the edges. Work is counted, never timed. */
class ScaleTest {
  private static final int MANY = 25_000;

  private static long polls(String text) {
    Model model = Streams.model(text);
    long[] polls = {0};
    StepSystem system = Fixture.onDeepStack(() -> StepCompiler.compile(model, Cancellation.NEVER));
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
  void manyFlagsCostAboutOneStepForEachEdge() {
    String text =
        "var on[12] : [0, 1]; forall (i in on) first on[i] == 0; sum(i in on) (next on[i] ne on[i]) <= 1";
    int edges = 13 << 12;
    assertEquals(1 + edges, Streams.solve(text).automaton().orElseThrow().edgeCount());
    assertTrue(polls(text) < 2 * edges);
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

  @ParameterizedTest
  @ValueSource(strings = {"*", "eq"})
  void aLongChainIsSolvedAndShownAsAChain(String operator) {
    String text = "var x : [0, 1]; x == 1; x" + (" " + operator + " x").repeat(MANY) + " == 1";
    assertEquals(
        Streams.solutions("var x : [0, 1]; x == 1"),
        Streams.solutions(Fixture.stream(text).shown("normal").text()));
  }

  @Test
  void aLongSequenceCostsInProportionToItsLength() {
    String text = "var x : [0, 2]; x == " + "0 fby 1 fby ".repeat(MANY / 2) + "2";
    assertEquals(MANY, Streams.solve(text).witness().orElseThrow().stemLength());
    assertTrue(polls(text) < 10 * MANY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x == 0 fby y fby 1 fby (next y) fby 1 fby 0 fby y fby 0 fby 1 fby y",
        "next x == 1 fby 0 fby 0 fby (y @ 2) fby 1 fby 0 fby 1 fby 1 fby x",
        "x + next next y >= (1 fby 2 fby 0 fby 1 / y fby 1 fby 0 fby 2 fby 1 fby 0 fby next x)",
        "x until (0 fby 0 fby 0 fby 0 fby 0 fby 0 fby 0 fby 0 fby y)"
      })
  void aLongSequenceMeansWhatItsNormalFormMeans(String constraint) {
    String text = "var x, y : [0, 1]; " + constraint.replace("1 / y", "(1 / y)");
    assertEquals(
        Streams.solutions(Fixture.stream(text).shown("normal").text()), Streams.solutions(text));
  }

  @Test
  void aLongChainOfDeclarationsIsNotNesting() {
    StringBuilder text = new StringBuilder("var x : [0, 1]; d0 == 1; def d" + MANY + " = x;");
    for (int at = 0; at < MANY; at++) {
      text.append("def d").append(at).append(" = 1 - d").append(at + 1).append(";\n");
    }
    assertEquals(
        List.of(Map.of("x", 1L)), Streams.solve(text.toString()).witness().orElseThrow().loop());
  }

  @ParameterizedTest
  @ValueSource(strings = {" + y", " <= x", " + if x then 1 else 0", " / x", " + 0 fby x"})
  void onlyTheFirstOfManyMistakesAreReported(String part) {
    String text = "var x : [0, 1]; 1 == x" + part.repeat(2_000);
    assertEquals(100, Fixture.stream(text).diagnostics().size());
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
