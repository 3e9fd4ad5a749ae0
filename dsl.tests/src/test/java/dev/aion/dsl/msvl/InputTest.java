package dev.aion.dsl.msvl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.Program;
import dev.aion.solver.Answer;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import dev.aion.solver.Status;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text as people paste it, and text that is long or deep. */
class InputTest {
  private static final int LONG = 10_000;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r", "\r\n"})
  void pastedTextMeansWhatTypedTextDoes(String lineEnd) {
    String text =
        "gr\u00F6\u00DFe\u00A0<==\u2003\u22122 // a\u2212b\n\tand gr\u00F6\u00DFe \u2264 \u5024\u2009\u2264 0\u2028and\u200B\u5024 \u2265 \u22121\n"
            + "and \u5024 \u2260 0 and output(\u5024, \"\u00A0\u2212\") and empty // end";
    assertEquals("-1\u00A0\u2212", Msvl.run(text.replace("\n", lineEnd)).output());
  }

  @Test
  void anAmbiguousSignIsNamedWithWhatToWrite() {
    String message = Msvl.of("x <== 2 \u2013 1").diagnostics().get(0).message();
    assertTrue(message.contains("U+2013") && message.contains("Write `-`"), message);
  }

  /** The pattern for each number, which stands for {@code #}; its successor for {@code @}. */
  private static String numbered(String pattern, String separator) {
    return IntStream.range(0, LONG)
        .mapToObj(at -> pattern.replace("#", "" + at).replace("@", "" + (at + 1)))
        .collect(Collectors.joining(separator));
  }

  static Stream<Arguments> longPrograms() {
    return Stream.of(
        Arguments.of("y <== 1 and skip and next(r) = 0" + " + y".repeat(LONG), LONG),
        Arguments.of(
            "3 - 1" + " + r + r - r".repeat(LONG) + " = " + (5 * LONG + 2) + " and empty", 5),
        Arguments.of("frame(r) and (r <== 0 and empty" + "; r := r + 1".repeat(LONG) + ")", LONG),
        Arguments.of(
            numbered("x# <== x@", " and ") + " and x" + LONG + " <== 4 and r <== x0 and empty", 4),
        Arguments.of(numbered("x# <== #", " || ") + " || r <== x7", 7),
        Arguments.of(numbered("x# <== #", "; ") + "; r <== x7", 7),
        Arguments.of(
            "exists "
                + numbered("x#", ", ")
                + ": { "
                + numbered("x# <== #", " and ")
                + " and r <== x9 and empty }",
            9),
        Arguments.of(
            "r <== " + "-(y + ".repeat(1000) + "3" + ")".repeat(1000) + " and y <== 0 and empty",
            3));
  }

  @ParameterizedTest(name = "program {index}")
  @MethodSource("longPrograms")
  void aLongOrDeepProgramRunsAndIsShown(String text, long result) {
    Program program = Msvl.of(text).program(Map.of());
    Answer answer =
        Fixture.onDeepStack(() -> program.run(Map.of(), new Control(RunListener.SILENT)));
    assertEquals(result, ((Map<?, ?>) answer.result().get("final")).get("r"));
    assertTrue(Fixture.onDeepStack(() -> program.show("snf", Cancellation.NEVER)).contains("r"));
  }

  @Test
  void whatWouldExpandTooFarIsRefused() {
    for (String text :
        List.of(
            "forall i in 0..9223372036854775807: { x = i }",
            "(".repeat(60) + "x" + " in [0, 1])".repeat(60),
            "(0 <= ".repeat(60) + "x" + " <= 1)".repeat(60))) {
      assertEquals("msvl.too-large", Msvl.of(text).diagnostics().get(0).code());
    }
  }

  @Test
  void aStoppedRunOfWideStatesListsFewOfThemAndTheLast() {
    Outcome outcome = Msvl.run("int t[40000] and alw(t[7] <== 1 and more)", "timeout", "2");
    assertEquals(Status.LIMIT, outcome.status());
    assertEquals(2, ((List<?>) outcome.answer().result().get("states")).size());
    assertEquals(Map.of("t[7]", 1L), outcome.answer().result().get("final"));
  }

  /** A host asks for the kept answer if the engine does not stop in time. */
  @Test
  void whatIsKeptDuringARunHasTheStatesSoFar() {
    Control control = new Control(RunListener.SILENT);
    Program program = Msvl.of("x <== 7 and skip; y > 0 and max <== y").program(Map.of());
    assertEquals(Status.ERROR, Fixture.onDeepStack(() -> program.run(Map.of(), control)).status());
    assertEquals(Status.LIMIT, control.soFar().status());
    assertEquals(Map.of("x", 7L), control.soFar().result().get("final"));
  }
}
