package dev.aion.dsl.msvl;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Option;
import dev.aion.dsl.Program;
import dev.aion.solver.Control;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import dev.aion.solver.Supervisor;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Runs MSVL text, and gives models as one line each: states parted by slashes, nil left out. */
final class Msvl {
  private Msvl() {}

  static Fixture of(String text) {
    return new Fixture(Languages.byId("msvl").orElseThrow(), text);
  }

  /** Runs under a supervisor, as the hosts do. The options are names and values in turn. */
  static Outcome run(String text, String... options) {
    Map<String, String> given = new HashMap<>();
    for (int at = 0; at < options.length; at += 2) {
      given.put(options[at], options[at + 1]);
    }
    Program program = of(text).program(Map.of());
    Control control = new Control(RunListener.SILENT);
    Duration limit = Option.duration(given.getOrDefault("timeout", "60"));
    return Supervisor.run(
        "msvl", "m", Optional.of(limit), control, () -> program.run(given, control));
  }

  /** All the models, of which there must be no more than a hundred. */
  static List<String> all(String text) {
    return models(run(text, "models", "0"));
  }

  static String first(String text) {
    return models(run(text)).stream().findFirst().orElse("no model");
  }

  static List<String> models(Outcome outcome) {
    assertTrue(outcome.status().isAnswered(), outcome::toString);
    Map<String, Object> result = outcome.answer().result();
    List<?> models =
        result.get("models") instanceof List<?> several
            ? several
            : result.containsKey("states") ? List.of(result) : List.of();
    return models.stream()
        .map(
            model ->
                ((List<?>) ((Map<?, ?>) model).get("states"))
                    .stream().map(Msvl::state).collect(Collectors.joining(" / ")))
        .toList();
  }

  private static String state(Object state) {
    Map<?, ?> values = (Map<?, ?>) state;
    return values.isEmpty()
        ? "-"
        : values.entrySet().stream()
            .map(Object::toString)
            .sorted()
            .collect(Collectors.joining(" "));
  }
}
