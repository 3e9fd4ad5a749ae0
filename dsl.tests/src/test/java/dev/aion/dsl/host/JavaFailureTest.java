package dev.aion.dsl.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Program;
import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.RunListener;
import dev.aion.solver.Status;
import dev.aion.solver.Stop;
import dev.aion.solver.StoppedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every language with Java in its models reports that Java's failures alike. */
class JavaFailureTest {
  /** Far less than a run has, so that filling it is quick. */
  private static final int STACK = 8 << 20;

  private static List<String> errors(String language, String text, Map<String, String> options)
      throws Exception {
    Program program = new Fixture(Languages.byId(language).orElseThrow(), text).program(Map.of());
    List<String> errors = new ArrayList<>();
    Control control =
        new Control(
            new RunListener() {
              @Override
              public void diagnostic(Diagnostic each) {
                errors.add(each.location().line() + " " + each.code() + " " + each.message());
              }
            });
    FutureTask<Status> run = new FutureTask<>(() -> program.run(options, control).status());
    new Thread(null, run, "run", STACK).start();
    assertEquals(Status.ERROR, run.get());
    return errors;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      public int f(int n) { return f(n + 1) + 1; } | StackOverflowError; a recursion may have no end
      public int f(int n) { return java.util.stream.IntStream.of(n).map(this::f).sum(); } | StackOverflowError; a recursion may have no end
      public int f(int n) { return 1 / n; } | ArithmeticException: / by zero
      public int f(int n) { class Late { static final int N = Integer.parseInt(null); } return Late.N; } | NumberFormatException: Cannot parse null string
      """)
  void aFailureIsAnErrorAtItsLine(String method, String thrown) throws Exception {
    String message = ".exception Java threw java.lang." + thrown;
    assertEquals(
        List.of("2 spacetime" + message),
        errors("spacetime", "class A { public proc p = f(0)\n" + method + "\n}", Map.of()));
    String rules = ":- chr_constraint go/0. java {\n" + method + "\n} go <=> _X is f(0). ?- go.";
    for (String interpreted : List.of("false", "true")) {
      assertEquals(
          List.of("2 qchr" + message), errors("qchr", rules, Map.of("interpret", interpreted)));
    }
  }

  @Test
  void rulesThatFillTheStackMeetALimitEvenInsideJava() {
    String rules =
        """
        :- chr_constraint go(+int).
        java { public int f(int n) { return n % 50 == 49 ? n : f(n + 1); } }
        go(N) <exists>[_I, 1, 1] _X is f(0), go(N + 1).
        ?- go(0).""";
    for (String interpreted : List.of("false", "true")) {
      ExecutionException ended =
          assertThrows(
              ExecutionException.class,
              () -> errors("qchr", rules, Map.of("interpret", interpreted)));
      assertEquals(Stop.MEMORY, ((StoppedException) ended.getCause()).reason());
    }
  }
}
