package dev.aion.dsl.qchr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aion.dsl.Program;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way of saying that N is not K, in a goal, a body, a condition and a guard. */
class NegationTest {
  private static final String RULES =
      """
      :- chr_constraint odd/1, body/2, condition/2, guard/2.
      odd(N) <=> nonvar(N) | write(woken), N mod 2 =:= 1.
      body(N, K) <=> %1$s.
      condition(N, K) <=> (%1$s -> true ; fail).
      guard(N, K) <=> %1$s | true.
      guard(_, _) <=> fail.
      """;

  /** The answers are those of SWI-Prolog 9.0.4. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "N \\= K",
        "f(N, a) \\= f(K, _)",
        "\\+ N = K",
        "\\+ (N = K, true)",
        "\\+ \\+ N \\= K",
        "\\+ N is K",
        "(N = K -> fail ; true)"
      })
  void eachFormAgreesWithTheLongOne(String form) {
    Program program = Run.fixture(RULES.formatted(form)).program(Map.of());
    for (String interpreted : List.of("false", "true")) {
      for (String test : List.of(form, "body(N, K)", "condition(N, K)")) {
        assertEquals("wokenyes", answer(program, interpreted, "odd(N), K = 4", test), test);
        assertEquals("wokenno", answer(program, interpreted, "odd(N), K = 3", test), test);
        assertEquals("no", answer(program, interpreted, "K = 4", test), test);
        assertEquals("yes", answer(program, interpreted, "N = 3, K = 4", test), test);
      }
      assertEquals("yes", answer(program, interpreted, "K = 4", "guard(N, K)"));
      assertEquals("no", answer(program, interpreted, "N = 4, K = 4", "guard(N, K)"));
    }
  }

  private static String answer(Program program, String interpreted, String before, String test) {
    String goal = before + ", (" + test + " -> write(yes) ; write(no))";
    return Run.of(program, Duration.ofSeconds(60), "goal", goal, "interpret", interpreted).output();
  }
}
