package dev.aion.dsl.oz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import dev.aion.solver.Status;
import dev.aion.solver.Stop;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What programs show, what they leave waiting, and how they go wrong. */
class LanguageTest {
  private static final String UNARY =
      """
      proc {Size List Count}
        or List = nil Count = 0 [] Tail Less in List = _|Tail Count = s(Less) then {Size Tail Less} ro
      end
      declare L C in {Size L C} {Browse L#C}
      """;

  static Stream<String> programs() throws IOException {
    return Oz.file("dsl.tests/src/test/resources/oz/programs.txt")
        .lines()
        .filter(line -> line.contains(" ==> "));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void aProgramBrowsesWhatIsExpected(String line) {
    String[] parts = line.split(" ==> ");
    assertEquals(parts[1], String.join(" / ", Oz.browsed(parts[0])));
  }

  @ParameterizedTest
  @CsvSource({
    "true, _#_, 1",
    "C = s(s(_)), (_|_|_)#s(s(_)), 1",
    "C = s(s(_)) L = 1|2|nil, (1|2|nil)#s(s(0)), 0"
  })
  void aDisjunctionUnfoldsOnlyAsFarAsItMust(String told, String shown, int waiting) {
    Map<String, Object> result = Oz.run(UNARY + told).answer().result();

    assertEquals(List.of(shown), result.get("browsed"));
    assertEquals(waiting, ((List<?>) result.get("suspended")).size());
  }

  @Test
  void whatWaitsIsReportedAtTheUsersOwnLine() {
    assertEquals(
        """
        Still waiting: 3 actors.
        m:2:9: `{Length Xs}` waits for Xs
        m:3:1: `or A = 1 [] B = 2 ro` waits for A, B
        m:4:1: `{P 1}` waits for P
        """,
        Oz.run("declare Xs A B P in\n{Browse {Length Xs}}\nor A = 1 [] B = 2 ro\n{P 1}")
            .answer()
            .text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '"',
      textBlock =
          """
          1 = 2 ==> failure
          {Nth nil 1 _} ==> failure
          {Browse 1 div 0} ==> division-by-zero
          {ForAll [1] 2} ==> not-a-procedure
          {ForAll [1] Append} ==> arity
          {ForAll [nope] Search} ==> unknown-method
          create O meth m {Browse @a} end end {O m} ==> unknown-attribute
          if {Search next} then true fi ==> foreign-state
          {Exchange 1 _ _} ==> type
          local X = 1|X in {FdDistinct X} end ==> type
          {FdLinear [1] [_] is 2} ==> type
          {FdLinear [99999999999999] [_] '=' 2} ==> overflow
          proc {P} if {P} then true fi end {P} ==> too-deep
          local X in if X = 1 {FdDistinct X} then true fi X = 1 end ==> type
          local X in or X = 1 {FdDistinct X} [] X = 2 ro X \\= 2 {FdIn X 0 1} end ==> type
          {All proc {X} or X = 1 {X} [] X = 2 ro end _} ==> not-a-procedure
          {One proc {X} {Member X [1 2]} {FdDistinct X} end _} ==> type
          {SolveAndBrowse proc {X} {FdIn X ~5 5} end} ==> range
          {SolveAndBrowse proc {X} {FdIn X 0 Sup + 1} end} ==> range
          {SolveAndBrowse proc {X} {FdIn X 0 5} X =<' Sup + 1 end} ==> range
          {SolveAndBrowse proc {X} {FdNec X 5} X = ~1 end} ==> range
          {SolveAndBrowse proc {X} {FdSum [X _] '=' 3 * Sup} end} ==> range
          {SolveAndBrowse proc {X} {FdSum [X] '<' 0} end} ==> range
          {SolveAndBrowse proc {X} {FdIn X 20000 30000} {FdTimes X X _} end} ==> range
          {SolveAndBrowse proc {X} {FdTimes X _ ~6} end} ==> range
          {SolveAndBrowse proc {I} {FdElement I [~1 ~2] _} end} ==> range
          {SolveAndBrowse proc {X} {FdDisjoint X Sup + 1 _ 1 0} end} ==> range
          {Minimize proc {_} true end fun {X} X end _} ==> type
          {Minimize proc {X} X = a end fun {X} X end _} ==> type
          """)
  void aFaultIsLocatedAndKeepsWhatWasShown(String program, String code) {
    Outcome outcome = Oz.run("{Browse before}\n" + program);

    assertEquals(Status.ERROR, outcome.status());
    assertEquals("oz." + code, outcome.diagnostics().get(0).code());
    assertEquals(2, outcome.diagnostics().get(0).location().line());
    assertTrue(outcome.output().startsWith("before\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '"',
      textBlock =
          """
          {FdIn X 0 2} {FdLinear [1 ~1] [X 1] '=' D} {Label [X]} ==> 1|2|nil ==> in ~1 are
          {FdIn X 0 2} {FdTimes X Sup D} {Label [X]} ==> 0|1|nil ==> in 134217728..268435454 are
          {FdDistinct [X D]} {Member X [~1 1]} ==> 1|nil ==> is ~1 are
          """)
  void solutionsThatAnAssumedDomainLeavesOutAreWarnedOf(String query, String found, String lost) {
    Outcome outcome = Oz.run("{Browse {All proc {X} D in " + query + " end}}");

    assertEquals(found + "\n", outcome.output());
    assertEquals(
        List.of("oz.range"), outcome.diagnostics().stream().map(Diagnostic::code).toList());
    assertTrue(outcome.diagnostics().get(0).message().contains(lost), outcome::toString);
  }

  @Test
  void aGuardDoesNotNameAnOuterVariable() {
    String text = "case [_] of [X] then if Mine in Mine = X false then true else isdet[X] fi end";

    assertTrue(Oz.run(text).answer().text().endsWith("waits for an unnamed value\n"));
  }

  @Test
  void theTopLevelCarriesOnAfterAFailure() {
    assertEquals("after\n", Oz.run("false {Browse after}").output());
  }

  @Test
  void endlessWorkStarvesNothingAndCanBeStopped() {
    String text = "proc {Spin} {Spin} end proc {Fork} {Spin} {Fork} end {Fork} {Browse reached}";
    AtomicReference<Control> control = new AtomicReference<>();
    control.set(
        new Control(
            new RunListener() {
              @Override
              public void output(String shown) {
                control.get().stop(Stop.CANCELLED);
              }
            }));

    Outcome outcome = Oz.run(Oz.of(text).program(Map.of()), control.get(), Duration.ofSeconds(60));

    assertEquals(Status.CANCELLED, outcome.status());
    assertEquals(List.of("reached"), outcome.answer().result().get("browsed"));
  }

  @Test
  void parametersKeepTheirKind() {
    Fixture model = Oz.of("{Browse N#Mode} param N = 1 param Mode = a");

    assertEquals(
        List.of("~5#b"),
        model.run(Map.of("n", "-5", "Mode", "b"), Map.of()).result().get("browsed"));
    for (Map<String, String> wrong : List.of(Map.of("n", "x"), Map.of("m", "1"))) {
      assertThrows(
          UsageException.class,
          () -> model.language().prepare(new Source("m", model.text()), wrong, Cancellation.NEVER));
    }
  }
}
