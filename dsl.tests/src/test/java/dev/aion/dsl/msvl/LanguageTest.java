package dev.aion.dsl.msvl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.solver.Answer;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import dev.aion.solver.Outcome;
import dev.aion.solver.Status;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each construct means. */
class LanguageTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '\'',
      textBlock =
          """
      x <== 1 and more and next(x <== 2) ==> x=1 / x=2
      len(2) and keep(x = 1) and fin(x = 2) ==> x=1 / x=1 / x=2
      x = 0 and halt(x = 2) and keep(next(x) = x + 1) ==> x=0 / x=1 / x=2
      n <== 2 and len(n) and always(y = 7) ==> n=2 y=7 / y=7 / y=7
      frame(x) and (x <== 1; x <== 2 and empty) ==> x=1 / x=2
      x \u21D0 1 \u2227 \u25CB(x = \u2296x + 1 \u2227 \u03B5) \u2227 \u25A1(y \u2208 (0, 1]) ==> x=1 y=1 / x=2 y=1
      \u2203 t: (t = 4 \u2227 x \u2190 t) \u2227 (x \u2260 4 \u2228 \u25CBx = \u2212x) ==> x=4 / x=-4
      int t[2, 2] <== [[1, 2], [3, 4]] and x <== t[1][0] + t[0, 1] ==> t[0,0]=1 t[0,1]=2 t[1,0]=3 t[1,1]=4 x=5
      frame(t, i) and (int t[2] <== [5, 6], i <== 0 and empty; t[i] := 9 and i := 1) ==> i=0 t[0]=5 t[1]=6 / i=1 t[0]=9 t[1]=6
      int t[3] <== [4, 9, 6] and max <== t[i] ==> i=1 max=9 t[0]=4 t[1]=9 t[2]=6
      bool p, q and any(p, q) and !(p and q) and p != true ==> p=false q=true
      b <== 2 < 3 and bool c <== 7 and if (b AND 5) { x <== 1 } ==> b=true c=true x=1
      3 >= x > y >= 2 and allequal(x, z, w + 1) ==> w=2 x=3 y=2 z=3
      mod <== -7 mod -2 and a$ <== -7 / -2 and sum <== (if (mod == 1) then 8 else 9) ==> a$=4 mod=1 sum=8
      int max <== 1, min <== 2 ==> max=1 min=2
      </ define p: x = 1; alw(p)# /> x <== 1 /* 注 */ ==> x=1
      frame(i) and i <== 0 and while (i < 1) then { i := i + 1 }; ==> i=0 / i=1
      int t[3] and forall i in 0..2 where i != 1: { t[i] = i * i } ==> t[0]=0 t[2]=4
      k <== 3 and k * x = 12 and y <== x * x ==> k=3 x=4 y=16
      if (x > 0) then { y <== 1 } else { y <== 2 } ==> y=2
      x >= 1 and y := 2 * x; y = 6 and empty ==> x=3 / y=6
      x <== 1; y <== 1; z = 1 and z = 2 and empty ==> no model
      x > 0 and skip; false ==> no model
      """)
  void theFirstModelIs(String program, String expected) {
    assertEquals(expected, Msvl.first(program));
  }

  @Test
  void aGuardSeesWhatAnotherProcessAssignsBehindItsOwnGuard() {
    String reader = "if (x = 0) then { z := 1 } else { z := 2 }";
    String writer = "if (y = 0) then { x <== 5 and skip }";
    for (String both : List.of(reader + " || " + writer, writer + " || " + reader)) {
      assertEquals(
          List.of("x=0 y=0 / x=5 y=0 / x=5 y=0 z=2"),
          Msvl.all("frame(x, y) and (x <== 0 and y <== 0 and skip; " + both + ")"));
    }
  }

  @Test
  void eachCallHasItsOwnArgumentsAndSharesArraysAndItsResult() {
    String program =
        """
        function swap(int t[], int i, int j) { t[i] := t[j] and t[j] := t[i] }
        frame(a, r) and (
          int a[3] <== [1, 2, 3] and empty; swap(a, 0, 1); swap(a, 1, 2);
          function count(int n, int RValue) {
            if (n = 0) then { RValue <== 42 and empty } else { output(n) and skip; count(n - 1, RValue) }
          }
          count(2, r); output(a, r) and empty
        )""";
    assertEquals("21[2,3,1]42", Msvl.run(program).output());
  }

  @Test
  void aCallForAValueTakesNoTimeAndMayRecur() {
    assertEquals(
        "x=12586269025 y=10",
        Msvl.first(
            """
        x <== fib(50) and y <== total(4, RValue) and empty
        function fib(int n, int RValue) { RValue <== (if (n < 2) then n else fib(n - 1) + fib(n - 2)) }
        function total(int n, int RValue) {
          frame(i) and (int i <== 1 and RValue <== 0 and empty; while (i <= n) { RValue := RValue + i and i := i + 1 })
        }"""));
  }

  @Test
  void onlyTheFirstModelPrints() {
    Outcome outcome =
        Msvl.run(
            "(x := 1 or x := 2 or x := 3); output(\"x\\t\", x, \" \", y, \"\\n\") and empty",
            "models",
            "9");
    assertEquals("x\t1 nil\n", outcome.output());
    assertEquals(
        "2",
        Msvl.run("frame(x) and ((x := 1 or x := 2); output(x) and skip; x = 2 and empty)")
            .output());
  }

  @Test
  void modelsCoverAllSolutionsAndAllOptimaOnce() {
    assertEquals(
        Set.of("x=0 y=2", "x=1 y=1", "x=2 y=0"),
        Set.copyOf(Msvl.all("x >= 0 and y >= 0 and x + y = 2 and empty")));
    assertEquals(
        2,
        Msvl.all("x in [0, 1] and y in [0, 1] and x + y < 2 and max <== x + y and empty").size());
    assertEquals(List.of("x=1 / -"), Msvl.all("(x <== 1 || skip) and skip"));
    assertEquals(List.of("x=1", "x=1 / -"), Msvl.models(Msvl.run("x <== 1", "models", "2")));
  }

  @Test
  void parametersSizeArraysAndRanges() {
    Fixture queens =
        Msvl.of(
            """
        param n = 4;
        int q[n] and forall i in 0..n - 1: { q[i] in [1, n] } and alldiffer(q)
        and alldiffer(q[i] + i for i in 0..n - 1) and alldiffer(q[i] - i for i in 0..n - 1) and empty""");
    assertEquals(2L, queens.run(Map.of(), Map.of("models", "0")).result().get("modelCount"));
    assertEquals(
        10L, queens.run(Map.of("n", "5"), Map.of("models", "0")).result().get("modelCount"));
    assertEquals(Status.UNSATISFIABLE, queens.run(Map.of("n", "3"), Map.of()).status());
  }

  @Test
  void noModelNamesTheStateAndOnlyTheStatementsThatConflict() {
    Answer answer =
        Msvl.run("len(2);\nx > 3\nand y > 0\nand k <== 4\nand x < k\nand empty").answer();
    assertTrue(
        answer.text().startsWith("No model. In state 2, the constraints have no solution."),
        answer.text());
    assertEquals(List.of(2, 4, 5), answer.cited().stream().map(Location::line).toList());
    assertTrue(
        Msvl.run("frame(x) and (x <== 1 and skip; x > 3)")
            .answer()
            .text()
            .contains("x > 3 does not hold, where x is 1 by its frame"));
  }

  @Test
  void theTableHasARowForEachState() {
    assertEquals(
        """
        A model of 2 states:
          state      t     b
          -----      -     -
              0  [-,7]     -
              1      -  true
        """,
        Msvl.run("int t[2] and t[1] <== 7 and b := true").answer().text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      frame(x) and x <== 1 and while (true) { x := x * 2 } ==> msvl.overflow
      x > 9223372036854775807 ==> msvl.overflow
      y <== 0 and x <== 1 / y ==> msvl.division-by-zero
      y <== 0 and x / y = 1 ==> msvl.division-by-zero
      int t[2] and i <== 2 and t[i] <== 0 ==> msvl.out-of-bounds
      x <== 1 and y <== 1 and skip; x * y = 6 ==> msvl.non-linear
      (x in [0, 1] and max <== x) and if (y = 0) { true } else { min <== x } ==> msvl.max-with-min
      function f() { f() } f() ==> msvl.too-deep
      function f(n, RValue) { RValue <== f(n + 1) } x <== f(0) ==> msvl.too-deep
      """)
  void whatHasNoMeaningIsAnErrorOfTheRun(String program, String code) {
    Outcome outcome = Msvl.run(program);
    assertEquals(Status.ERROR, outcome.status());
    assertEquals(List.of(code), outcome.diagnostics().stream().map(Diagnostic::code).toList());
  }

  @Test
  void anEndlessProgramStopsAtItsLimitAndKeepsItsStates() {
    Outcome outcome =
        Msvl.run(
            "frame(i) and i <== 0 and while (true) { i := i + 1 or i := 0 }",
            "max-states",
            "30000");
    assertEquals(Status.LIMIT, outcome.status());
    assertEquals(Map.of("i", 29_999L), outcome.answer().result().get("final"));
    assertEquals(10_000, ((List<?>) outcome.answer().result().get("states")).size());
    assertEquals(0L, outcome.answer().statistics().get("smtCalls"));
    Outcome timed = Msvl.run("alw(more) || alw(more)", "timeout", "0.3", "max-states", "0");
    assertEquals(Status.LIMIT, timed.status());
  }

  @Test
  void forgottenChoicesAreALimitAndNeverNoModel() {
    String program =
        "frame(x) and ((x := 0 or x := 1); len(%d) and keep(y <== 0 or false); x = 1 and empty)";
    assertEquals(Status.SOLVED, Msvl.run(program.formatted(5_000)).status());
    assertEquals(Status.LIMIT, Msvl.run(program.formatted(20_000)).status());
  }

  @Test
  void theNormalFormsShowTheComponentsOfTheFirstState() {
    Fixture program = Msvl.of("y + z = 6 and y - z = 4 and next(x) < y and skip");
    assertEquals(
        "  y + z = 6 and y - z = 4\n  and next(x) < y\n  and next(empty)\n",
        program.shown("snf").text());
    assertEquals("  y = 5 and z = 1\n  and next((empty and x < 5))\n", program.shown("nf").text());
    assertEquals("false\n", Msvl.of("skip and empty").shown("nf").text());
  }
}
