package dev.aion.dsl.msvl;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Option;
import dev.aion.dsl.Program;
import dev.aion.dsl.msvl.lowering.Dialect;
import dev.aion.dsl.msvl.lowering.Lowering;
import dev.aion.dsl.msvl.syntax.Document;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import dev.aion.solver.Status;
import dev.aion.solver.Supervisor;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.msvl.MsvlAnswer;
import dev.aion.solver.msvl.MsvlResult;
import dev.aion.solver.msvl.model.Model;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Sequence;
import dev.aion.solver.msvl.runtime.Models;
import dev.aion.solver.msvl.smt.Backend;
import dev.aion.solver.msvl.smt.Oracle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Runs MSVL text, and gives models as one line each: states parted by slashes, nil left out. */
final class Msvl {

  private Msvl() {}

  static Model compiled(String text) {
    return compiled(text, Dialect.PAPER);
  }

  static Model compiled(String text, Dialect dialect) {
    Document document =
        new Fixture(Languages.byId("msvl").orElseThrow(), text).parsed().root(Document.class);
    return Lowering.of(document, dialect, Map.of(), new Diagnostics(), Cancellation.NEVER)
        .orElseThrow();
  }

  /** All the models, sorted, however many they are. A run's result would list only the first. */
  static List<String> sorted(String text, String solver) {
    List<Sequence> all = new ArrayList<>();
    try (Backend backend = Backend.named(solver, Duration.ofSeconds(60), Cancellation.NEVER)) {
      Models search =
          new Models(
              new Machine(compiled(text), new Oracle(backend), 1_000, Cancellation.NEVER),
              true,
              output -> {});
      for (Optional<Sequence> next = search.next(); next.isPresent(); next = search.next()) {
        all.add(next.get());
      }
    }
    if (all.isEmpty()) {
      return List.of();
    }
    MsvlResult result =
        new MsvlResult(
            Status.SOLVED,
            all,
            all.size(),
            true,
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            new MsvlResult.Statistics(0, 0));
    return models(MsvlAnswer.of(result).result()).stream().sorted().toList();
  }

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

  static List<Map<?, ?>> properties(Outcome outcome) {
    assertTrue(outcome.answer().result().containsKey("properties"), outcome::toString);
    return ((List<?>) outcome.answer().result().get("properties"))
        .stream().<Map<?, ?>>map(each -> (Map<?, ?>) each).toList();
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
    return models(outcome.answer().result());
  }

  private static List<String> models(Map<String, Object> result) {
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
