package dev.aion.dsl.qchr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.solver.Diagnostic;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that are too long or too deep for a Java class, or for a pass that is not linear. */
class ScaleTest {
  private static final int MANY = 20_000;
  private static final String DECLARED = ":- chr_constraint c(+int), d/1.\n";

  private static String many(String separator, String pattern) {
    return IntStream.range(0, MANY)
        .mapToObj(at -> pattern.replace("#", "" + at).replace("$", "" + (at + 1)))
        .collect(Collectors.joining(separator));
  }

  static List<String> longPrograms() {
    return List.of(
        "c(X) <=> Y is " + many(" + ", "X") + ", d(Y). ?- c(1).",
        "c(X0) <=> " + many(", ", "X$ is X# + 1") + ", d(X20000). ?- c(0).",
        "c(X) <=> " + many(", ", "X > #") + " | d(X). ?- c(20000).",
        "c(X) <=> (" + many(" ; ", "X =:= # -> d($)") + "). ?- c(19999).",
        "c(X) <=> (" + many(" ; ", "Y = $") + "), Y >= X, d(Y). ?- c(20000).",
        "c(X) <=> [" + many(", ", "X") + "] = [Y|_], d(Y). ?- c(20000).",
        "c(X), d(Y) <=> Z is X+Y, d(Z). ?- d(0), " + many(", ", "c(1)") + ".",
        "d([X]) <=> d(X). d([_|T]) <=> d(T). ?- d([" + many(", ", "$") + "]).",
        many("\n", "c(#) <=> d($).") + " ?- c(19999).",
        many("\n", ":- chr_constraint e$/0. e$ <=> d($).") + " ?- e20000.");
  }

  @ParameterizedTest(name = "program {index}")
  @MethodSource("longPrograms")
  void aLongProgramIsNotNesting(String text) {
    assertEquals(List.of("d(20000)"), Run.of(DECLARED + text).result("store"));
  }

  @Test
  void aLongListLeavesTheRulesCompiledAndALongBodyDoesNot() {
    String list = DECLARED + "c(_) <=> d([" + many(", ", "f(#)") + "]).";
    assertTrue(Run.fixture(list).shown("java").text().contains("class Rules"));
    String body = DECLARED + "c(_) <=> " + many(", ", "d(#)") + ".";
    assertTrue(Run.fixture(body).shown("java").text().contains("are interpreted"));
  }

  @Test
  void moreLiveVariablesThanAMethodCanTakeAreInterpreted() {
    String steps = many(", ", "X$ is X# + 1").split(", X151 ")[0];
    String sum = many(" + ", "X$").split(" \\+ X151 ")[0];
    String text = "c(X0) <=> " + steps + ", d(0), Y is " + sum + ", d(Y). ?- c(0).";
    assertEquals(List.of("d(0)", "d(11325)"), Run.of(DECLARED + text).result("store"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'Y is '|'(1 - '|X|)|', Y = 1'",
        "'Y is '|'- '|X|''|', Y = 1'",
        "'Y = '|f(|X|)|', nonvar(Y)'",
        "'Y = '|[|X|]|', nonvar(Y)'",
        "''|'\\+ '|X = 1|''|''",
        "''|'(fail ; '|X = 1|', true)'|''",
        "''|'(X > 0 -> '|true|' ; fail)'|''"
      })
  void aThousandLevelsRunAndFarMoreAreRefused(
      String start, String open, String middle, String close, String end) {
    IntFunction<String> nested =
        levels ->
            DECLARED
                + "c(X) <=> "
                + (start + open.repeat(levels) + middle + close.repeat(levels) + end)
                + ", d(X). ?- c(1).";
    assertEquals(List.of("d(1)"), Run.of(nested.apply(1_000)).result("store"));
    Diagnostic refusal = Run.fixture(nested.apply(MANY)).diagnostics().get(0);
    assertEquals(2, refusal.location().line());
    assertTrue(refusal.message().contains("nested too deeply"), refusal::toString);
  }

  @Test
  void onlyTheFirstOfManyUnknownNamesAreReported() {
    String text = ":- chr_constraint " + many(", ", "c#/0") + ". ?- " + many(", ", "d#") + ".";
    assertEquals(100, Run.fixture(text).diagnostics().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void anExceptionOfTheJavaNamesItsLineInBothEngines(String interpreted) {
    String text =
        DECLARED + "java {\n public int of(int n) { return 1 / n; }\n}\nc(X) <=> d(of(X)).";
    assertEquals(
        "3 qchr.exception Java threw java.lang.ArithmeticException: / by zero",
        Run.of(text, "goal", "c(0)", "interpret", interpreted).error());
  }
}
