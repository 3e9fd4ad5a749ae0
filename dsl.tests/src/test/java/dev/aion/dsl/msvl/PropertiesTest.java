package dev.aion.dsl.msvl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.aion.dsl.Checkout;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Outcome;
import dev.aion.solver.PropertyResult;
import dev.aion.solver.RunListener;
import dev.aion.solver.Status;
import dev.aion.solver.Stop;
import dev.aion.solver.StoppedException;
import dev.aion.solver.msvl.Interpreter;
import dev.aion.solver.msvl.smt.Backend;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Properties, verification, the compiler's dialect and the advice on conflicts, by example. */
class PropertiesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      </ define p: x < 3; alw(p) /> x in [0, 2] and empty ==> SOLVED true
      </ define p: x < 3; alw(p) /> while (true) { x in [0, 3] and skip } ==> SOLVED false
      </ define p: x = 1; alw(p) /> frame(x) and x <== 1 and while (true) { y > 0 and skip } ==> SOLVED true
      </ define p: x = 2; som(p) /> x <== 1; x <== 2 and empty ==> SOLVED true
      </ define p: x = 2; som(p) /> x <== 1 ==> SOLVED false
      </ som(empty) /> while (true) { x <== 1 } || (skip; while (true) { y <== 1 }) ==> SOLVED false
      </ define p: x = 1; som(p) /> frame(x) and (x <== 0 and skip; await(x = 1); skip) ==> SOLVED false
      </ define p: x < 2; alw(p) /> frame(x) and (x <== 0 and empty; (x := 1 or x := 2); x = 1 and empty) ==> SOLVED true
      </ false /> x <== 1 and skip; x <== 2 and x <== 3 ==> UNSATISFIABLE null
      </ define p: x >= 0; alw(p) /> frame(x) and (x <== 0 and empty; while (true) { x := x + 1 }) ==> LIMIT null
      </ define p: x < 5; alw(p) /> frame(x) and (x <== 0 and empty; while (true) { x := x + 1 or x := x }) ==> SOLVED false
      </ define p: k = 2; som(p) /> function f() { int k and k <== 1 and k := 2 } f(); skip ==> SOLVED true
      </ define p: j = 3; alw(som(p)) /> while (true) { (len(2), skip) prj (frame(j) and j <== 1 and (j := j + 1; j := j + 1)); skip } ==> SOLVED true
      </ define p: x = 1; alw(p) /> function f(int n) { x <== n and skip; f(n) } f(1) ==> SOLVED true
      param n = 2; </ define p: true; len(n) and alw som p and (false -> false -> false <-> false) /> len(2) ==> SOLVED true
      """)
  void verificationJudgesEveryModel(String text, String expected) {
    Outcome outcome = Msvl.run(text, "verify", "true", "max-states", "2000");
    assertEquals(expected, outcome.status() + " " + Msvl.properties(outcome).get(0).get("holds"));
    assertEquals(
        expected.endsWith("false"),
        outcome.diagnostics().stream().anyMatch(PropertyResult::refutes));
  }

  @Test
  void theExampleLockIsProvedAndItsBrokenFormRefuted() {
    String lock = Checkout.read(Path.of("examples/msvl/peterson.msvl"));
    assertEquals(
        List.of(true, true),
        Msvl.properties(Msvl.run(lock, "verify", "true")).stream()
            .map(each -> each.get("holds"))
            .toList());
    Map<?, ?> broken =
        Msvl.properties(Msvl.run(lock.replace("broken = 0", "broken = 1"), "verify", "true"))
            .get(0);
    assertEquals(7L, ((Map<?, ?>) broken.get("counterexample")).get("stateCount"));
  }

  @Test
  void aRunThatIsCutShortDecidesNothing() {
    Outcome outcome = Msvl.run("</ true /> while (true) { skip }", "max-states", "50");
    assertEquals(Status.LIMIT, outcome.status());
    assertNull(Msvl.properties(outcome).get(0).get("holds"));
  }

  @Test
  void theGraphHasAnEquationForEachNode() {
    assertEquals(
        """
        // The property in line 1.
        N0: alw(som(q) or !p)
           = (!p or q) and empty
          or (!p or q) and next(N0)
          or p and !q and next(N1)
        N1: alw(som(q) or !p) and som(q)
           = q and empty
          or q and next(N0)
          or !q and next(N1)
        """,
        Msvl.of("</ define p: x = 1; define q: x = 2; alw(p -> som(q)) /> x <== 1")
            .program(Map.of())
            .show("nfg", Cancellation.NEVER));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      int x and skip; x <== x + 1 and empty; y <== x and empty ==> x=0 / x=1 y=1
      int x, y and ((skip; y <== x and empty) || x := 5) ==> x=0 y=0 / x=5 y=5
      a = -7 and b = -7 and q = u / 2 and r = u % 2 and u <= -7 and u >= -7 and empty ==> a=-7 b=-7 q=-3 r=-1 u=-7
      int x and x <== u and 3 < u < 5 and empty ==> u=4 x=4
      function f(int RValue) { int k and k := k + 2; RValue <== k and empty } y <== extern f(RValue) and empty ==> y=2
      """)
  void theCompilersDialectRunsStatementsInOrder(String text, String model) {
    assertEquals(List.of(model), Msvl.models(Msvl.run(text, "dialect", "compiler")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      frame(i) and (i <== 5 and empty; repeat { i := i + 1 } until (i > 2)) ==> i=5 / i=6
      local(t): { t <== 2 and y <== t and empty } ==> y=2
      repeat <== true and if repeat { local <== 1 and until <== 2 and define <== 3 and extern <== 4 and empty } ==> define=3 extern=4 local=1 repeat=true until=2
      x <== 0 and if (x<-1) { skip } ==> x=0
      """)
  void bothDialectsReadTheCompilersSyntaxAndItsWordsStayNames(String text, String model) {
    assertEquals(model, Msvl.first(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      x := 1 || x := 2 ==> [msvl.lock-step]
      function f(int v) { x := v } f(1) || f(2) ==> [msvl.lock-step]
      (x := 1 || y := 2); x = 3 and empty ==> []
      x <== -7 / 2 and x = -3 and empty ==> [msvl.dialect]
      x := 0; x <== 1 and empty ==> [msvl.dialect]
      skip and len(2) ==> []
      """)
  void aConflictNamesItsLikelyCause(String text, String codes) {
    assertEquals(
        codes, Msvl.run(text).diagnostics().stream().map(Diagnostic::code).toList().toString());
  }

  @Test
  void aDeadEndIsTriedOnceAndHidesNoModel() {
    String walk =
        "frame(x, t) and (x <== 0 and t <== 0 and empty; while (t < %d) { (x := x + 1 or x := x - 1) and t := t + 1 }; x = %d and empty)";
    assertEquals(Status.UNSATISFIABLE, Msvl.run(walk.formatted(60, 1)).status());
    assertEquals(Status.SOLVED, Msvl.run(walk.formatted(60, -60)).status());
    assertEquals(56, Msvl.all(walk.formatted(8, -2)).size());
  }

  @Test
  void aStoppedOptimisationGivesItsBestValue() {
    Control control = new Control(RunListener.SILENT);
    Cancellation stopOnceFound =
        () -> {
          if (control.soFar().result().containsKey("best")) {
            throw new StoppedException(Stop.CANCELLED);
          }
        };
    try (Backend backend = Backend.named("embedded", Duration.ofSeconds(60), stopOnceFound)) {
      Interpreter run =
          new Interpreter(
              Msvl.compiled("x in [3, 1000] and max <== 2 * x and empty"), backend, 1, 10, control);
      assertThrows(StoppedException.class, run::run);
    }
    Map<?, ?> best = (Map<?, ?>) control.soFar().result().get("best");
    assertEquals(2 * (Long) ((Map<?, ?>) best.get("values")).get("x"), best.get("value"));
    assertEquals(
        "Best so far: max = " + best.get("value") + ".",
        control.soFar().verdict().orElseThrow().sentence());
  }
}
