package dev.aion.dsl.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aion.dsl.Fixture;
import dev.aion.solver.Status;
import dev.aion.solver.stream.StreamResult;
import dev.aion.solver.stream.automaton.Game;
import dev.aion.solver.stream.automaton.Lasso;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the notation means, mostly as pairs of models with the same solutions. */
class LanguageTest {
  private static final String ABC = "var a, b, c : [0, 2]; var y : [-9, 9]; ";

  private static void assertSame(String expected, String actual) {
    assertEquals(Streams.solutions(expected), Streams.solutions(actual));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "not a or b | not (a or b)",
        "a or b and c | a or (b and c)",
        "a and not b or c | (a and (not b)) or c",
        "a or not b and c | a or ((not b) and c)",
        "a and b eq c | a and (b eq c)",
        "a eq b lt c | a eq (b lt c)",
        "a lt b + c | a lt (b + c)",
        "a - b - c | (a - b) - c",
        "a + b * c | a + (b * c)",
        "a * b @ 1 | a * (b @ 1)",
        "a fby b @ 2 | (a fby b) @ 2",
        "0 fby a + 1 | (0 fby a) + 1",
        "0 fby 1 fby a | 0 fby (1 fby a)",
        "next a fby b | (next a) fby b",
        "abs a - b | (abs a) - b",
        "if a then b else c + 1 | (if a then b else c) + 1",
        "a-1 | a - 1",
        "a - -1 | a + 1",
        "a − 1 | a - 1",
        "a @ 0 | first a",
        "a @ 2 | first next next a"
      })
  void operatorsGroupAsInTheAuthorsSolver(String bare, String grouped) {
    assertSame(ABC + "y == " + grouped, ABC + "y == " + bare);
  }

  @ParameterizedTest
  @CsvSource({
    "-7 / 2, -3",
    "-7 % 2, -1",
    "7 % -2, 1",
    "1 and 2, 2",
    "0 or 2, 2",
    "2 or 0, 1",
    "not 2, 0",
    "2147483647 + 1 - 2147483640, 8",
    "sum(i in 1..4 where i ne 3) i, 7",
    "sum(i in 1..0) i, 0",
    "all(i in 2..3) i, 1",
    "any(i in 0..2) (2 * i), 1",
    "any(i in 1..0) 1, 0"
  })
  void constantsHaveTheirValues(String expression, long value) {
    Lasso witness = Streams.solve("var y : [-9, 9]; y == " + expression).witness().orElseThrow();
    assertEquals(List.of(Map.of("y", value)), witness.loop());
  }

  @Test
  void thePapersSpellingNeedsNoSemicolons() {
    assertSame(
        "var x : [1, 3]; var y : [1, 3]; first x == 1; x + y >= 3; (x eq 1) -> next y eq 2; 1 until x eq 3;",
        """
        param n = 3
        var x, y with alphabet [1..n]
        first x == 1 ' a comment in the authors' style
        x
          + y ≥ 3
        (x eq 1) -> next y eq 2
        eventually x eq n // and no final line end""");
  }

  @Test
  void wordsThatTheAuthorsSolverDoesNotReserveCanBeNames() {
    String text =
        "var sum : [0, 1]; var input, aux : [0, 1]; arr in : {1, 0}; next sum == in[input]; aux <= sum;";
    assertEquals(
        Streams.solutions("var s : [0, 1]; var i, h : [0, 1]; next s == 1 - i; h <= s;"),
        Streams.solutions(text).replace("sum", "s").replace("input", "i").replace("aux", "h"));
    assertSame(text, Fixture.stream(text).shown("normal").text());
  }

  @Test
  void aTableAndAVariableMayShareAName() {
    assertSame(
        "var a : [0, 1]; next a == 1 - a;", "arr a : {1, 0}; var a : [0, 1]; next a == a[a];");
  }

  @Test
  void anUndefinedValueMakesItsComparisonFalse() {
    String start = "var x : [0, 3]; arr a : {5, 6}; ";
    assertSame(start + "x <= 1", start + "a[x] >= 0");
    assertSame(start + "x >= 1", start + "a[x] eq 5 -> 0");
    assertSame(start + "x >= 1", start + "6 / x >= 0");
    assertSame(start + "next x >= 1", start + "next (6 / x) >= 0");
  }

  @Test
  void rangesArraysAndDefinitionsAreWrittenOut() {
    assertSame(
        "var m[0..1][1..2] : [0, 1]; m[0][1] + m[0][2] == 1; m[1][1] + m[1][2] == 2; next m[0][1] == m[0][2];",
        """
        var m[2, 1..2] : [0, 1];
        arr wanted : {{1}, {2}};
        def row[i, upTo] = if upTo eq 0 then 0 else (row[i, upTo - 1] + m[i, upTo]);
        forall (i in wanted) {
          row[i, 2] == wanted[i, 0];
          forall (j in i..1 where i lt j) next m[i, j] == m[i, j + 1];
        }
        """);
  }

  @Test
  void anAuxiliaryIsLeftOutOfTheSolutions() {
    StreamResult result =
        Streams.solve("var up : [0, 1]; aux count : [0, 3]; count == 0 fby (count + up);");
    assertEquals(List.of("up"), List.copyOf(result.witness().orElseThrow().loop().get(0).keySet()));
    assertEquals("[2, 4, 8, 15]", result.prefixes().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "me == o | true",
        "me == next o | false",
        "next me == o | true",
        "next o >= me - 1 | true",
        "eventually o | false",
        "o until me | true",
        "eventually me and o | false",
        "eventually me eq o; first me != first o | true",
        "me == o @ 1 | false"
      })
  void theOpponentMovesFirstAndNeverCommitsToItsNextMove(String constraints, boolean wins) {
    StreamResult result = Streams.solve("input o : [0, 1]; var me : [0, 1]; " + constraints);
    assertEquals(Status.SOLVED, result.status());
    assertEquals(wins, result.game().orElseThrow() instanceof Game.Controller);
  }

  @Test
  void aLostGameNamesTheOpponentsOpening() {
    assertEquals(
        Optional.of(new Game.Refutation(Map.of("o", 2L))),
        Streams.solve("input o : [0, 3]; var me : [0, 1]; first me == first o").game());
  }

  @Test
  void theNormalFormIsThePapers() {
    assertEquals(
        """
        var x : [0, 3];
        aux var _1 : [0, 4];
        aux var _2 : [0, 0];
        aux var _3 : [1, 4];

        // From line 2
        _2 == 0;
        first _1 == 0;
        _3 == x + 1;
        _3 == next _1;
        x >= _1;
        """,
        Fixture.stream("var x : [0, 3]\nx >= 0 fby (x + 1)").shown("normal").text());
  }
}
