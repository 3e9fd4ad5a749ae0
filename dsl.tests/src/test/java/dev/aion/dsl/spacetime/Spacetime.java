package dev.aion.dsl.spacetime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Program;
import dev.aion.solver.Control;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import dev.aion.solver.Status;
import dev.aion.solver.Supervisor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Text in, visible result out. */
final class Spacetime {
  private Spacetime() {}

  static Fixture file(String text) {
    return new Fixture(Languages.byId("spacetime").orElseThrow(), text);
  }

  /** A class with a few fields, whose public process has this body. */
  static Fixture process(String body) {
    return file(
        "class Main { single_space LMax x = 0; single_space LMax y = 0; world_line LMax w = 0;\n"
            + "public proc main = "
            + body
            + " end\n static void show(Object value) { System.out.print(value + \" \"); } }\n"
            + "class K { ref single_space LMax r; K(LMax r) { this.r = r; } public proc up = readwrite r.inc()\n public proc set = r <- 5 }");
  }

  static String example(String name) {
    try {
      return Files.readString(
          Path.of(System.getProperty("aion.root"), "examples/spacetime", name + ".spacetime"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static Outcome run(Program program, Map<String, String> options, Control control) {
    return Supervisor.run(
        "spacetime",
        "m",
        Optional.of(Duration.ofSeconds(60)),
        control,
        () -> program.run(options, control));
  }

  /** What the run prints, as words. It must be solved. */
  static String printed(Program program, Map<String, String> options) {
    Outcome outcome = run(program, options, new Control(RunListener.SILENT));
    assertEquals(Status.SOLVED, outcome.status(), outcome::toString);
    return outcome.output().strip().replaceAll("\\s+", " ");
  }

  static String printed(String body) {
    return printed(process(body).program(Map.of()), Map.of("process", "Main.main"));
  }

  static String codes(Fixture model) {
    return model.diagnostics().stream()
        .map(each -> each.code().replace("spacetime.", ""))
        .distinct()
        .collect(Collectors.joining(" "));
  }
}
