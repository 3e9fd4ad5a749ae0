package dev.aion.dsl.oz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Program;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import dev.aion.solver.Status;
import dev.aion.solver.Supervisor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs Oz text as the hosts do. */
final class Oz {
  private Oz() {}

  static Fixture of(String text) {
    return new Fixture(Languages.byId("oz").orElseThrow(), text);
  }

  static Outcome run(Program program, Control control, Duration limit) {
    return Supervisor.run(
        "oz", "m", Optional.of(limit), control, () -> program.run(Map.of(), control));
  }

  static Outcome run(String text) {
    return run(of(text).program(Map.of()), new Control(RunListener.SILENT), Duration.ofSeconds(60));
  }

  /** What a program that ends well browses. */
  static List<String> browsed(String text) {
    Outcome outcome = run(text);
    assertEquals(Status.SOLVED, outcome.status(), () -> text + "\n" + outcome);
    return outcome.output().lines().toList();
  }

  static String prelude() {
    return Fixture.onDeepStack(() -> of("").program(Map.of()).show("prelude", Cancellation.NEVER));
  }

  static String file(String path) throws IOException {
    return Files.readString(Path.of(System.getProperty("aion.root"), path));
  }

  /** The distributed, failed and solved nodes. */
  static String nodes(Outcome outcome) {
    return Stream.of("distributed", "failed", "solved")
        .map(key -> outcome.answer().statistics().get(key).toString())
        .collect(Collectors.joining(" "));
  }
}
