package dev.aion.dsl.qchr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.aion.dsl.Program;
import dev.aion.solver.Status;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Answers from SWI-Prolog, and counts from programs written for each game alone. */
class KnownAnswersTest {
  /** Larger games are left to the benchmarks. */
  private static final long MOST_NODES = 30_000_000;

  private static final long MOST_INTERPRETED = 50_000;

  private static List<JsonObject> cases(String file) throws IOException {
    return JsonParser.parseString(Run.resource(file)).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  static List<JsonObject> goals() throws IOException {
    return cases("expected.json");
  }

  static List<JsonObject> games() throws IOException {
    return cases("games.json").stream()
        .filter(game -> game.get("nodes").getAsLong() <= MOST_NODES)
        .toList();
  }

  private static Status status(JsonObject expected) {
    return expected.get("status").getAsString().equals("success")
        ? Status.SOLVED
        : Status.UNSATISFIABLE;
  }

  @ParameterizedTest
  @MethodSource("goals")
  void aGoalGivesWhatSwiPrologGives(JsonObject expected) throws IOException {
    String file = expected.get("file").getAsString();
    String goal = expected.get("goal").getAsString();
    Run compiled = Run.of(Run.resource(file), "goal", goal);
    assertAnswers(expected, compiled);
    if (compiled.statistic("firings") <= MOST_INTERPRETED * 10) {
      Run interpreted = Run.of(Run.resource(file), "goal", goal, "interpret", "true");
      assertAnswers(expected, interpreted);
      assertEquals(compiled.statistic("firings"), interpreted.statistic("firings"));
    }
  }

  private static void assertAnswers(JsonObject expected, Run run) {
    assertEquals(status(expected), run.status(), run::toString);
    assertEquals(expected.get("store"), new Gson().toJsonTree(run.result("store")));
    JsonObject ground = new Gson().toJsonTree(run.result("bindings")).getAsJsonObject();
    ground
        .entrySet()
        .removeIf(binding -> binding.getValue().getAsString().matches(".*\\b[A-Z_].*"));
    assertEquals(expected.get("bindings"), ground);
  }

  @ParameterizedTest
  @MethodSource("games")
  void aGameGivesItsVerdictAndCounts(JsonObject expected) throws IOException {
    String game = expected.get("game").getAsString();
    String text = Run.example((game.equals("c4") ? "connect-four" : game) + ".qchr");
    Map<String, String> parameters = new HashMap<>();
    Stream.of("heap", "d", "seed", "cols", "rows")
        .filter(expected::has)
        .forEach(name -> parameters.put(name, expected.get(name).getAsString()));
    String goal =
        expected.has("half") && !expected.get("half").getAsBoolean() ? "my_turn(false)" : "";
    Program program = Run.fixture(text).program(parameters);
    Run run = Run.of(program, Duration.ofSeconds(60), "goal", goal);
    assertEquals(status(expected), run.status(), run::toString);
    assertEquals(expected.get("leaf").getAsLong(), run.statistic("failures"));
    assertEquals(
        expected.get("total").getAsLong(),
        run.statistic("failures") + run.statistic("failedQuantifiers"));
    assertEquals(expected.get("nodes").getAsLong(), run.statistic("quantifiers"));
    if (expected.get("nodes").getAsLong() <= MOST_INTERPRETED) {
      Run interpreted = Run.of(program, Duration.ofSeconds(60), "goal", goal, "interpret", "true");
      assertEquals(run.outcome().answer().result(), interpreted.outcome().answer().result());
      assertEquals(run.statistic("failures"), interpreted.statistic("failures"));
    }
    if (game.equals("c4")) {
      assertEquals(
          status(expected),
          Run.of(program, Duration.ofSeconds(60), "goal", goal, "table", "true").status());
    }
  }

  @ParameterizedTest
  @CsvSource({"610,UNSATISFIABLE", "986,SOLVED", "987,UNSATISFIABLE", "1000,SOLVED"})
  void tabledNimIsLostExactlyOnFibonacciNumbers(String heap, Status expected) throws IOException {
    Program nim = Run.fixture(Run.example("nim.qchr")).program(Map.of("heap", heap));
    assertEquals(expected, Run.of(nim, Duration.ofSeconds(60), "table", "true").status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fib | limit(120) | 122",
        "gcd | gcd(3), gcd(9001) | 1",
        "leq | ring(20,_) | 0",
        "primes | upto(1000) | 168",
        "queens | queens(10) | 10",
        "ram | countdown(1000) | 8",
        "union_find | grid(1000) | 1000"
      })
  void aBenchmarkLeavesItsStore(String name, String goal, int size) throws IOException {
    Run run = Run.of(Run.resource("bench/" + name + ".chr"), "goal", goal);
    assertEquals(Status.SOLVED, run.status());
    assertEquals(size, ((List<?>) run.result("store")).size());
  }
}
