package dev.aion.dsl.spacetime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Program;
import dev.aion.solver.Control;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import dev.aion.solver.Status;
import dev.aion.solver.Stop;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text as people paste it, text that is long or deep, and Java that never ends. */
class InputTest {
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r", "\r\n"})
  void pastedTextMeansWhatTypedTextDoes(String lineEnd) {
    String text =
        "class\u00A0Gr\u00F6\u00DFe { single_space\u2003LMax \u5024; // it's\n"
            + "\tpublic proc p = \u5024 <\u2212 \u22122; show(\u5024) end\u2028"
            + "static\u2009void show(LMax v) { int\u00A0i = v.value() \u2212 1; /* \" */ // '\n"
            + "System.out.print((i\u2264\u22123) + \"\u00A0\u2264\" + (i \u2265 0) + '\u2212' + (i \u2260 0) + \"\"\"\n\"\u2260\" \"\"\"); } } // end";
    assertEquals(
        "true\u00A0\u2264false\u2212true\"\u2260\"",
        Spacetime.printed(Spacetime.file(text.replace("\n", lineEnd)).program(Map.of()), Map.of()));
  }

  @Test
  void aJavaErrorKeepsItsColumnAfterPastedSigns() {
    String text = "class A { boolean f(int i) { return i \u2264 1 && i \u2260 ghost; } }";
    assertEquals(
        text.indexOf("ghost") + 1, Spacetime.file(text).diagnostics().get(0).location().column());
  }

  @Test
  void aSignThatAProcessLacksIsNamedWithWhatToWrite() {
    String message =
        Spacetime.process("when x \u2265 1 then prune end; nothing").diagnostics().get(0).message();
    assertTrue(message.contains("U+2265") && message.contains("`|=`"), message);
  }

  private static String numbered(String pattern, int count, String separator) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(pattern::formatted)
        .collect(Collectors.joining(separator));
  }

  /** Most are beyond one Java method, and the first three beyond one class of methods or fields. */
  static Stream<Arguments> longProcesses() {
    return Stream.of(
        Arguments.of(
            numbered("x <- %s", 4_000, "; ") + "; y <- x".repeat(2_000) + "; show(y)", "4000"),
        Arguments.of(
            numbered("world_line LMax v%1$s = %1$s", 2_500, "; ")
                + "; space nothing end; pause; show(pre v2500)",
            "2500"),
        Arguments.of("par " + numbered("x <- %s", 8_000, " || ") + " end; show(x)", "8000"),
        Arguments.of(
            "when "
                + numbered("x |= %s", 16_000, " or ")
                + " or x |= 0 and x |= 0 then show(1) end; nothing",
            "1"),
        Arguments.of(
            "when x |= 1 and "
                + "x |= 0 or ".repeat(500)
                + "x |= 0 then show(1) else show(2) end; nothing",
            "2"),
        Arguments.of(
            "when x |= 0 then ".repeat(1_000) + "show(3)" + " end".repeat(1_000) + "; nothing",
            "3"),
        Arguments.of("universe ".repeat(300) + "show(4)" + " end".repeat(300) + "; nothing", "4"));
  }

  @ParameterizedTest(name = "process {index}")
  @MethodSource("longProcesses")
  void aLongOrDeepProcessRuns(String body, String printed) {
    assertEquals(printed, Spacetime.printed(body));
  }

  @Test
  void aLateWriteIsFoundAmongManyAccesses() {
    assertEquals(
        "causality",
        Spacetime.codes(
            Spacetime.process("x <- 1; ".repeat(300) + "y <- x; ".repeat(300) + "x <- 2")));
  }

  static Stream<String> hugeProcesses() {
    return Stream.of(
        IntStream.of(2, 3, 5, 7, 11, 13, 17, 19)
            .mapToObj(period -> "loop " + "pause; ".repeat(period) + "end")
            .collect(Collectors.joining(" || ", "par ", " end; nothing")),
        "pause; ".repeat(6_000),
        "space w <- 1 end; ".repeat(1_001),
        "show(" + numbered("%s", 3_000, ", ") + "); nothing");
  }

  @ParameterizedTest(name = "process {index}")
  @MethodSource("hugeProcesses")
  void whatIsTooLargeToCheckIsRefused(String body) {
    assertEquals("too-complex", Spacetime.codes(Spacetime.process(body)));
  }

  @Test
  void aFileOfSeveralProcessesHasTheJavaErrorsOfEach() {
    for (String body :
        List.of(
            "Thread.sleep(1); nothing",
            "world_line String s = \"\"; nothing",
            "universe with x in nothing end; nothing",
            "ghost(); nothing")) {
      assertEquals("java", Spacetime.codes(Spacetime.process(body)), body);
    }
  }

  @Test
  void endlessJavaIsLeftAtTheLimitWithTheNodesSoFar() {
    Program program =
        Spacetime.file(
                "class A { public proc p = space nothing end; pause; spin() end static void spin() {"
                    + " System.out.print(1); while (true) java.util.concurrent.locks.LockSupport.park(); } }")
            .program(Map.of());
    AtomicReference<Control> control = new AtomicReference<>();
    control.set(
        new Control(
            new RunListener() {
              @Override
              public void output(String text) {
                control.get().stop(Stop.TIME);
              }
            }));
    Outcome outcome = Spacetime.run(program, Map.of(), control.get());
    assertEquals(Status.LIMIT, outcome.status());
    assertEquals(1L, outcome.answer().statistics().get("nodes"));
  }
}
