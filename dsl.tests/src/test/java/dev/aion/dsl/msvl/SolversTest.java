package dev.aion.dsl.msvl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import dev.aion.solver.Status;
import dev.aion.solver.Stop;
import dev.aion.solver.msvl.Interpreter;
import dev.aion.solver.msvl.MsvlResult;
import dev.aion.solver.msvl.model.Model;
import dev.aion.solver.msvl.smt.Backend;
import dev.aion.solver.msvl.smt.PipedBackend;
import dev.aion.solver.msvl.smt.SolverException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solvers, and what happens when one misbehaves. */
class SolversTest {
  /** Thirteen pigeons in twelve holes: far more than a moment's work for any of the solvers. */
  private static final String HARD =
      "int q[13] and forall i in 0..12: { q[i] in [1, 12] } and alldiffer(q) and empty";

  private static List<ProcessHandle> solverProcesses() {
    return ProcessHandle.current().descendants().filter(ProcessHandle::isAlive).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"embedded", "z3", "cvc5"})
  void optimaAreExactAndAnUnboundedObjectiveIsAnError(String solver) {
    for (String range : List.of("0, 1", "5, 5", "-3, -2", "1, 100", "-9, 9000000000000000000")) {
      String[] ends = range.split(", ");
      assertEquals(
          List.of("max=" + ends[1] + " x=" + ends[1] + " / min=" + ends[0] + " x=" + ends[0]),
          Msvl.models(
              Msvl.run(
                  "alw(x in [" + range + "]) and max <== x and next(min <== x and empty)",
                  "smt",
                  solver)));
    }
    assertEquals(
        "msvl.unbounded",
        Msvl.run("x < 5 and min <== x", "smt", solver).diagnostics().get(0).code());
    assertEquals(List.of(), solverProcesses());
  }

  @ParameterizedTest
  @ValueSource(strings = {"embedded", "z3", "cvc5"})
  void namesBooleansAndNegativeDivisorsSurviveTranslation(String solver) {
    assertEquals(
        List.of("abs=-7 div=true v0=4"),
        Msvl.models(
            Msvl.run(
                "bool div and abs / -2 = v0 and abs % -2 = 1 and v0 in (3, 5) and div = (abs < -5) and alldiffer(abs)",
                "smt", solver)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"embedded", "z3", "cvc5"})
  void runningOutOfTimeIsALimitAndLeavesNoProcess(String solver) {
    Outcome impatient = Msvl.run(HARD, "smt", solver, "smt-timeout", "0.2");
    assertEquals(Status.LIMIT, impatient.status());
    assertTrue(impatient.answer().text().contains("did not decide"), impatient.answer().text());
    assertEquals(Optional.of(Stop.TIME), Msvl.run(HARD, "smt", solver, "timeout", "0.3").stop());
    assertEquals(List.of(), solverProcesses());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      *check-sat*) exit;; ==> ERROR ==> ended without an answer
      *check-sat*) echo 'no libz3' >&2; exit 127;; ==> ERROR ==> exit code 127: no libz3
      *check-sat*) head -c 300000 /dev/zero >&2; echo unknown;; ==> LIMIT ==> did not decide
      *assert*) echo '(error "no")';; *check-sat*) echo unsat;; ==> ERROR ==> answered: (error "no")
      *check-sat*) echo sat;; *get-value*) echo '((v0 (- 3)))';; ==> ERROR ==> break the constraints
      *check-sat*) echo sat;; *get-value*) echo '()';; ==> ERROR ==> answered: ()
      *check-sat*) echo unknown;; ==> LIMIT ==> did not decide
      """)
  void aFaultySolverNeverGivesAnAnswer(String cases, Status status, String words) {
    Model model = Msvl.compiled("x > 0");
    List<String> command =
        List.of("sh", "-c", "while read -r line; do case $line in " + cases + " esac; done");
    try (Backend backend = new PipedBackend(command, Duration.ofSeconds(20), Cancellation.NEVER)) {
      MsvlResult result =
          new Interpreter(model, backend, 1, 10, new Control(RunListener.SILENT)).run();
      assertEquals(status, result.status());
      String message = result.fault().map(Diagnostic::message).or(result::limit).orElseThrow();
      assertTrue(message.contains(words), message);
      assertEquals(
          status == Status.ERROR ? "msvl.solver" : "",
          result.fault().map(Diagnostic::code).orElse(""));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void theFirstStatesScriptIsAcceptedAsItIs(String solver, @TempDir Path folder)
      throws IOException {
    Map<String, String> verdicts =
        Map.of(
            "bool b and int t[2] and t[i] / -2 = -5 and (b or größe = 1) and größe < -1 and max <== i",
                "sat",
            "x = 1 and x = 2", "unsat",
            "x <== 1 and x > 3", "unsat",
            "x <== 1", "sat");
    for (String program : verdicts.keySet()) {
      Path script =
          Files.writeString(folder.resolve("first.smt2"), Msvl.of(program).shown("smtlib").text());
      Process process =
          new ProcessBuilder(solver, script.toString()).redirectErrorStream(true).start();
      assertEquals(
          verdicts.get(program),
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip(),
          program);
      assertEquals(0, process.onExit().join().exitValue());
    }
  }

  @Test
  void aSolverOutlivesTheThreadThatStartedIt() throws Exception {
    try (Backend backend = Backend.named("z3", Duration.ofSeconds(20), Cancellation.NEVER)) {
      FutureTask<Backend.Verdict> first = new FutureTask<>(backend::check);
      Thread starter = new Thread(first);
      starter.start();
      starter.join();
      // The system's thread ends a little after Java's.
      Thread.sleep(200);

      assertEquals(Backend.Verdict.SAT, first.get());
      assertEquals(Backend.Verdict.SAT, backend.check());
    }
    assertEquals(List.of(), solverProcesses());
  }

  /** A host whose solver answers once, and is then too busy to notice that its input has closed. */
  static final class Host {
    public static void main(String[] arguments) throws SolverException, IOException {
      List<String> command = List.of("sh", "-c", "read -r line; echo sat; exec sleep 60");
      new PipedBackend(command, Duration.ofSeconds(60), Cancellation.NEVER).check();
      System.out.println();
      System.in.read();
    }
  }

  @Test
  void aBusySolverEndsWithAHostThatIsKilledOutright() throws Exception {
    Process host =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Host.class.getName())
            .start();
    assertEquals("", host.inputReader().readLine());
    List<ProcessHandle> children = host.descendants().toList();
    assertFalse(children.isEmpty());

    host.toHandle().destroyForcibly();

    host.waitFor();
    // An orphan that nobody has reaped counts as alive, but has no command any more.
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(20);
    while (children.stream().anyMatch(child -> child.info().command().isPresent())) {
      assertTrue(System.nanoTime() < deadline, "The solver lives on");
      Thread.sleep(20);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"embedded", "z3", "cvc5"})
  void solutionsThatAreAllTooLargeAreAnOverflow(String solver) {
    Outcome outcome = Msvl.run("x > 2 and y = 4000000000000000000 * x and empty", "smt", solver);

    assertEquals("msvl.overflow", outcome.diagnostics().get(0).code());
  }
}
