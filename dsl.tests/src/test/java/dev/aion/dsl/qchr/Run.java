package dev.aion.dsl.qchr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Program;
import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import dev.aion.solver.Status;
import dev.aion.solver.Supervisor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A program's text, run as a host runs it. */
record Run(Outcome outcome) {
  static final Language QCHR = Languages.byId("qchr").orElseThrow();

  static Fixture fixture(String text) {
    return new Fixture(QCHR, text);
  }

  static String example(String name) throws IOException {
    return Files.readString(Path.of(System.getProperty("aion.root"), "examples", "qchr", name));
  }

  static String resource(String name) throws IOException {
    try (InputStream in = Run.class.getResourceAsStream("/qchr/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Options come as names and values in turn. */
  static Run of(String text, String... options) {
    return of(fixture(text).program(Map.of()), Duration.ofSeconds(60), options);
  }

  static Run of(Program program, Duration limit, String... options) {
    Map<String, String> named = new HashMap<>();
    for (int at = 0; at < options.length; at += 2) {
      named.put(options[at], options[at + 1]);
    }
    Control control = new Control(RunListener.SILENT);
    return new Run(
        Supervisor.run(
            "qchr", "m", Optional.of(limit), control, () -> program.run(named, control)));
  }

  Object result(String field) {
    assertTrue(outcome.status().isAnswered(), outcome::toString);
    return outcome.answer().result().get(field);
  }

  long statistic(String name) {
    return (Long) outcome.answer().statistics().get(name);
  }

  Status status() {
    return outcome.status();
  }

  String output() {
    assertTrue(outcome.status().isAnswered(), outcome::toString);
    return outcome.output();
  }

  /** The run's one error, after its line. */
  String error() {
    assertEquals(Status.ERROR, status());
    assertEquals(1, outcome.diagnostics().size());
    Diagnostic error = outcome.diagnostics().get(0);
    return error.location().line() + " " + error.code() + " " + error.message();
  }
}
