package dev.aion.dsl.oz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text as people paste it, and text that is long or deep. */
class InputTest {
  /** More than the parser would take if each item nested. */
  private static final int LONG = 16_000;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r", "\r\n"})
  void pastedTextMeansWhatTypedTextDoes(String lineEnd) {
    String text =
        "declare\u00A0\u03A9\u2003\u0416in in % a\u2212b\n\t\u03A9 = 5\u2009\u2212\u202F2 \u0416in = \u03B1(\u5024)\n"
            + "\u03A9 \u2264 3 \u03A9 \u2265 3 \u03A9 \u2260 4\u2028{Browse\u200B\u03A9#\u0416in#'a\u00A0\u2212'} % end";
    assertEquals(
        List.of("3#\u03B1(\u5024)#'a\u00A0\u2212'"), Oz.browsed(text.replace("\n", lineEnd)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "{Browse [\u22121]}; U+2212; `~1`",
        "{Browse 2 \u2013 1}; U+2013; `-`",
        "{Browse \u2018a\u2019}; U+2018; `'`"
      })
  void anAmbiguousSignIsNamedWithWhatToWrite(String text, String name, String advice) {
    String message = Oz.of(text).diagnostics().get(0).message();
    assertTrue(message.contains(name) && message.contains(advice), message);
  }

  @Test
  void backquotesDoNotChangeAName() {
    assertEquals(List.of("1#2"), Oz.browsed("declare `X` = 1 `a.b` = 2 in {`Browse` X#`a.b`}"));
  }

  @Test
  void aSolverAtTheTopLevelKeepsThePreludeInItsCopies() {
    assertEquals(
        List.of("2"),
        Oz.browsed(
            "declare U in solve[X: or X = 1 [] X = {Length [a b]} ro; U] case U of distributed(_ R) then {Browse {R}} end"));
  }

  @Test
  void aKeywordBeforeAParenthesisIsNoLabel() {
    assertEquals(
        List.of("3", "1", "or(a b)"),
        Oz.browsed(
            "{Browse if(1 < 2) then(7 div(2)) else(0) fi} {Browse case(a) of(a) then local X = 7 in(X mod(3)) end end}"
                + " {Browse 'or'(a b)}"));
  }

  static Stream<Arguments> longPrograms() {
    return Stream.of(
        Arguments.of("{Browse 0" + " + 2 - 1".repeat(LONG) + "}", LONG),
        Arguments.of("declare X in {Browse 7" + " * X div X".repeat(LONG) + "} X = 2", 7),
        Arguments.of("{Browse {Length " + "a|".repeat(LONG) + "nil}}", LONG),
        Arguments.of("declare X in " + "X = ".repeat(LONG) + "1 {Browse X}", 1),
        Arguments.of("declare X = 1 in\n".repeat(LONG) + "{Browse X + X}", 2),
        Arguments.of("case 1 of " + "f(0) then true [] ".repeat(LONG) + "N then {Browse N} end", 1),
        Arguments.of("{FdDistinct {Range 1 100000}} {Browse 1}", 1),
        Arguments.of("if ".repeat(1000) + "true" + " then true fi".repeat(1000) + " {Browse 1}", 1),
        Arguments.of("{Browse " + "9".repeat(LONG) + " mod 1000}", 999));
  }

  @ParameterizedTest(name = "program {index}")
  @MethodSource("longPrograms")
  void aLongOrDeepProgramRuns(String text, int browsed) {
    assertEquals(List.of("" + browsed), Oz.browsed(text));
  }

  /** A run compiles only the definitions that it reaches, so each must bring along all it needs. */
  @Test
  void eachDefinitionOfThePreludeCanBeUsedAlone() {
    List<String> names =
        Pattern.compile("(?m)^(?:proc \\{|fun \\{|create )([^\\s}]+)")
            .matcher(Oz.prelude())
            .results()
            .map(each -> each.group(1))
            .toList();
    assertTrue(names.contains("Search"));
    for (String name : names) {
      assertTrue(Oz.browsed("{Browse " + name + "}").get(0).startsWith("<"), name);
    }
  }
}
