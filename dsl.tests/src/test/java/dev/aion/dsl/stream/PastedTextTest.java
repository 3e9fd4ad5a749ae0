package dev.aion.dsl.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.PastedText;
import dev.aion.solver.Diagnostic;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Text as it comes out of a PDF, or from another system's editor. */
class PastedTextTest {
  private static final String CLEAN =
      """
      var größe, δ : [-2, 3] // the sizes
      größe - 1 <= next größe
      größe >= -1
      größe != δ
      größe eq 2 -> δ eq 0 // the end""";

  static List<String> variants() {
    return PastedText.variants(
        CLEAN, CLEAN.replace("<=", "≤").replace(">=", "≥").replace("!=", "≠").replace("->", "→"));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void itGivesWhatTheCleanTextGives(String text) {
    assertEquals(List.of(), Fixture.stream(text).diagnostics());
    assertEquals(Streams.solutions(CLEAN), Streams.solutions(text));
    assertEquals(
        Streams.solutions(CLEAN), Streams.solutions(Fixture.stream(text).formatted().text()));
  }

  @Test
  void aDashIsNamedWithWhatToWrite() {
    Diagnostic found = Fixture.stream("var x : [0, 1]\rx == 1 – x").diagnostics().get(0);
    assertEquals("m:2:8", found.location().toString());
    assertTrue(found.message().contains("EN DASH") && found.message().contains("`-`"));
  }
}
