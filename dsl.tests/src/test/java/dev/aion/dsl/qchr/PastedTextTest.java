package dev.aion.dsl.qchr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
      :- chr_constraint größe(+int), out/1. % the sizes
      java {
        // One less, but not below zero.
        public int less(int wert) { return wert <= 0 || wert != wert || -1 >= wert ? 0 : wert - 1; }
      }
      größe(Ä) <=> Ä >= 1, Ä =< 9 | B is Ä - -1, (B > 2 -> out(B) ; out(1.0e-2)), größe(less(Ä)).
      ?- größe(2). % the end""";

  static List<String> variants() {
    return PastedText.variants(
        CLEAN,
        CLEAN.replace("=<", "≤").replace(" <= ", " ≤ ").replace(">=", "≥").replace("!=", "≠"),
        CLEAN.replace("<=>", "⇔").replace("->", "→"));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void itGivesWhatTheCleanTextGives(String text) {
    List<String> store = List.of("größe(0)", "out(0.01)", "out(3)");
    assertEquals(List.of(), Run.fixture(text).diagnostics());
    assertEquals(store, Run.of(text).result("store"));
    assertEquals(store, Run.of(Run.fixture(text).formatted().text()).result("store"));
  }

  @Test
  void quotationsKeepTheirText() {
    String text =
        """
        java { public String sign() { return "≤\u00a0−" + '≠'; } }
        ?- write('−\u00a0≥'), write("−"), write(0'−), write(sign).
        """;
    assertEquals("−\u00a0≥−8722≤\u00a0−≠", Run.of(text).output());
  }

  @Test
  void aSignThatTheFileDeclaresKeepsItsOwnMeaning() {
    String text = ":- op(700, xfx, [≤, ≠]). :- chr_constraint (≤)/2, (≠)/2. ?- 2 ≤ 1, a ≠ b.";
    assertEquals(List.of("2≤1", "a≠b"), Run.of(text).result("store"));
  }

  @Test
  void theSignForUnequalIsAmbiguous() {
    Diagnostic found = Run.fixture("% first\r?- 1 ≠ 2.").diagnostics().get(0);
    assertEquals("m:2:6", found.location().toString());
    assertTrue(found.message().contains("U+2260") && found.message().contains("`=\\=`"));
  }
}
