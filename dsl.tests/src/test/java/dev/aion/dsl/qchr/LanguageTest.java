package dev.aion.dsl.qchr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import dev.aion.dsl.Program;
import dev.aion.dsl.UsageException;
import dev.aion.solver.Control;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import dev.aion.solver.Status;
import dev.aion.solver.Stop;
import dev.aion.solver.Supervisor;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What goals, rules and declarations mean. */
class LanguageTest {
  private static String value(String goal) {
    return (String) ((Map<?, ?>) Run.of("", "goal", goal).result("bindings")).get("X");
  }

  @Test
  void arithmeticIsSwiPrologs() {
    String expressions =
        "7/2, 6/2, -7//2, -7 mod 2, -7 rem 2, -7 div 2, 2**70, 2** -1, 2^3, 9223372036854775807+1,"
            + " abs(-9223372036854775808), 1<<64>>63, 5/\\3, 5 xor 3, min(1,2.0), round(-2.5), sqrt(16),"
            + " 1.0e22, 0.1+0.2, 0'a, 0xff, gcd(12,18), -(2**64) mod 7";
    List<String> parts = List.of(expressions.split(", "));
    String goal =
        parts.stream()
            .map(each -> "V is " + each + ", write(V), write(' ')")
            .map(each -> "\\+ \\+ (" + each + ")")
            .collect(Collectors.joining(", "));
    assertEquals(
        "3.5 3 -3 1 -1 -4 1180591620717411303424 0.5 8 9223372036854775808 9223372036854775808 2 1 6"
            + " 1 -3 4.0 1.0e+22 0.30000000000000004 97 255 6 5 ",
        Run.of("", "goal", goal).output());
    assertEquals(
        Run.of("", "goal", goal).output(),
        Run.of(":- chr_constraint go/0. go <=> " + goal + ". ?- go.").output());
  }

  @Test
  void termsAreWrittenAsWriteqWritesThem() {
    assertEquals(
        "['A b',[1|T],1-(2-3),1-2-3,a- -1,- 1,-a,f((a,b)),(a:-b),1 mod 2,\"s\\n\",{a},'it\\'s',\\+a,1*(2+3)]",
        value(
            "X = ['A b', [1|T], 1-(2-3), 1-2-3, a-(-1), -(1), -a, f((a,b)), (a:-b), 1 mod 2, \"s\\n\", {a}, 'it''s', \\+a, 1*(2+3)]"));
  }

  @Test
  void randomTermsAreWrittenAsSwiPrologWroteThem() throws IOException {
    record Recorded(String operators, List<List<String>> terms) {}
    Recorded recorded = new Gson().fromJson(Run.resource("writeq.json"), Recorded.class);
    String goal =
        recorded.terms.stream()
            .map(each -> "writeq(" + each.get(0) + "), nl")
            .collect(Collectors.joining(",\n"));
    assertIterableEquals(
        recorded.terms.stream().map(each -> each.get(1)).toList(),
        Run.of(recorded.operators + "?- " + goal + ".").output().lines().toList());
  }

  @Test
  void aModelsTextNeverBecomesJava() {
    assertEquals(
        "'\"); System.exit(1); //\\\\u000a \u00e9'",
        value("X = '\"); System.exit(1); //\\\\u000a \u00e9'"));
    assertEquals(
        "\"); System.exit(1); //\\u000a \u00e9",
        Run.of(
                ":- chr_constraint go/0. go <=> write('\"); System.exit(1); //\\\\u000a \u00e9'). ?- go.")
            .output());
  }

  @Test
  void anOverflowRestartsTheRunWithoutRepeatingItsOutput() {
    Run run =
        Run.of(
            """
        :- chr_constraint f(+int, +int).
        f(0, _) <=> true.
        f(N, X) <=> writeln(X), f(N-1, X*X).
        ?- f(3, 65536).
        """);
    assertEquals("65536\n4294967296\n18446744073709551616\n", run.output());
  }

  @Test
  void operatorsTypesModulesAndPragmasAreRead() {
    Run run =
        Run.of(
            """
        :- module(m, [op(700, xfx, ~>), (~>)/2]).
        :- use_module(library(chr)).
        :- chr_option(debug, off).
        :- op(200, xf, squared).
        :- chr_type list(T) ---> [] ; [T|list(T)].
        :- chr_type id == int.
        :- chr_constraint (?any) ~> (?any), sum(+list(id), +id), go/0, waits/0.
        sum([X|Xs], S) <=> sum(Xs, S+X).
        go, waits # Id <=> a ~> 2 squared pragma passive(Id).
        ?- sum([1,2,3], 0), go, waits, go.
        """);
    assertEquals(List.of("a~>2 squared", "go", "sum([],6)"), run.result("store"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void aGuardMayBindAndBacktrackOverItsOwnVariablesOnly(String interpreted) {
    String text =
        """
        :- chr_constraint p/1, out/1.
        p(X) <=> X = f(Y) | out(Y).
        p(X) <=> (Y = 1 ; Y = 2), X = Y | out(is(Y)).
        """;
    assertEquals(
        List.of("out(is(2))", "out(z)", "p(V)"),
        Run.of(text, "goal", "p(f(z)), p(2), p(V)", "interpret", interpreted).result("store"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void aPassivePartnerThatIsWokenDuringASearchIsStillFound(String interpreted) {
    Run run =
        Run.of(
            """
        :- chr_constraint go/0, item/2, seen/1.
        go, item(N, X) # passive ==> X = 1, seen(N).
        ?- item(a, V), item(b, V), go.
        """,
            "interpret",
            interpreted);
    assertEquals(
        List.of("go", "item(a,1)", "item(b,1)", "seen(a)", "seen(b)"), run.result("store"));
  }

  @Test
  void recursionAMillionDeepWorks() throws IOException {
    assertEquals(
        Map.of("S", "500000500000"),
        Run.of(Run.resource("deep.chr"), "goal", "sum(1000000,S)").result("bindings"));
    String nested =
        ":- chr_constraint d(+int). d(N) <forall>[I, 1, min(N, 1)] d(N-I). ?- d(1000000).";
    assertEquals(1_000_001, Run.of(nested).statistic("quantifiers"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "p(0, _) | 3 qchr.runtime Division by zero",
        "p(1, _) | 4 qchr.runtime Expected a number, but found an unbound variable",
        "X = a, p(X, 1) | 1 qchr.runtime In --goal: Expected a number, but found a",
        "p(0.5 * 1, 1) | 1 qchr.runtime In --goal: Expected an integer, but found 0.5",
        "X = f(X) | 1 qchr.runtime In --goal: This would make a term that contains itself",
        "_ is 9^9^9 | 1 qchr.runtime In --goal: The result would have more than 20 million digits"
      })
  void aMistakeWhileRunningNamesItsLine(String goal, String expected) {
    String text = ":- chr_constraint p(+int, ?any).\np(N, X) <=>\n  Y is 1 // N,\n  Y < X.";
    assertEquals(expected, Run.of(text, "goal", goal).error());
    assertEquals(expected, Run.of(text, "goal", goal, "interpret", "true").error());
  }

  @Test
  void runsOfOneProgramShareNeitherStateNorAFailure() {
    String counter = "java { state int count; public int next() { return ++count; } } ?- X = next.";
    Program counting = Run.fixture(counter).program(Map.of());
    Program failing =
        Run.fixture("java { static final int BAD = 1 / \"\".length(); } ?- true.")
            .program(Map.of());
    for (int run = 0; run < 2; run++) {
      assertEquals(Map.of("X", "1"), Run.of(counting, Duration.ofSeconds(60)).result("bindings"));
      assertTrue(Run.of(failing, Duration.ofSeconds(60)).error().endsWith("/ by zero"));
    }
  }

  @Test
  void aBadOrMissingGoalIsWrongUsage() {
    Program program = Run.fixture(":- chr_constraint gcd/1.").program(Map.of());
    Function<String, String> refusal =
        goal ->
            assertThrows(
                    UsageException.class,
                    () -> program.run(Map.of("goal", goal), new Control(RunListener.SILENT)))
                .getMessage();
    assertTrue(refusal.apply("").startsWith("There is no goal"));
    assertTrue(refusal.apply("gdc(1)").endsWith("Did you mean `gcd`?"));
    assertTrue(refusal.apply("gcd(1").startsWith("In --goal"));
  }

  @Test
  void aLimitNamesTheBusiestRules() {
    Program loop =
        Run.fixture(":- chr_constraint a/0, b/0.\nstart @ a <=> b.\nspin @ b <=> b.\n?- a.")
            .program(Map.of());
    Control[] stopping = new Control[1];
    stopping[0] =
        new Control(
            new RunListener() {
              @Override
              public void progress(String message) {
                stopping[0].stop(Stop.TIME);
              }
            },
            true);
    Outcome outcome =
        Supervisor.run(
            "qchr", "m", Optional.empty(), stopping[0], () -> loop.run(Map.of(), stopping[0]));
    assertEquals(Status.LIMIT, outcome.status());
    assertTrue(
        outcome
            .answer()
            .text()
            .matches("(?s)The busiest rules:\n  spin \\(m:3:1\\) fired .*start .* 1 time\n"),
        outcome.answer().text());
    List<?> reported = (List<?>) ((Map<?, ?>) stopping[0].views().get("rules")).get("rules");
    assertEquals(
        new Run(outcome).statistic("firings") - 1, ((Map<?, ?>) reported.get(1)).get("firings"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void theTraceShowsTriesFiringsIdsAndCauses(String interpreted) {
    Run run =
        Run.of(
            ":- chr_constraint p/1.\nr @ p(X) <=> nonvar(X) | X > 1.\n?- p(A), A = 1.",
            "trace",
            "true",
            "interpret",
            interpreted);
    assertEquals(
        """
        call   p(A)#1
        try    r for p(A)#1
        guard  r does not hold for p(A)#1
        keep   p(A)#1
        wake   p(1)#1 by A = 1 on line 3
        try    r for p(1)#1
        fire   r on p(1)#1
        fail   the goal on line 2
        """,
        run.output());
  }
}
