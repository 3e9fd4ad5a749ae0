package dev.aion.dsl.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.aion.dsl.Fixture;
import dev.aion.solver.Answer;
import dev.aion.solver.Status;
import dev.aion.solver.stream.automaton.Lasso;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Models whose answers come from a separate state-graph program for each problem. */
class KnownAnswersTest {
  private static String resource(String name) throws IOException {
    try (InputStream in = KnownAnswersTest.class.getResourceAsStream("/stream/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static JsonObject expected() throws IOException {
    return JsonParser.parseString(resource("expected.json")).getAsJsonObject();
  }

  static Set<String> names() throws IOException {
    return expected().keySet();
  }

  private static void assertAnswer(String name, Answer answer) throws IOException {
    JsonObject expected = expected().getAsJsonObject(name);
    boolean satisfiable = expected.get("satisfiable").getAsBoolean();
    assertEquals(satisfiable ? Status.SOLVED : Status.UNSATISFIABLE, answer.status());
    assertEquals(expected.get("minimalStates").getAsInt(), answer.result().get("states"));
    List<?> prefixes = (List<?>) answer.result().get("prefixes");
    expected
        .getAsJsonObject("prefixes")
        .asMap()
        .forEach(
            (length, count) ->
                assertEquals(count.getAsString(), prefixes.get(Integer.parseInt(length) - 1)));
  }

  @ParameterizedTest
  @MethodSource("names")
  void theModelGivesItsAnswer(String name) throws IOException {
    assertAnswer(name, Fixture.stream(resource(name)).run(Map.of(), Map.of("prefixes", "20")));
  }

  @ParameterizedTest
  @MethodSource("names")
  void itsNormalFormGivesTheSameAnswer(String name) throws IOException {
    Fixture normal = Fixture.stream(resource(name)).shown("normal");
    assertAnswer(name, normal.run(Map.of(), Map.of("prefixes", "20", "explain", "0")));
  }

  static List<String> plans() throws IOException {
    JsonObject expected = expected();
    return names().stream()
        .filter(
            name -> !name.startsWith("tiny") && expected.getAsJsonObject(name).has("earliestGoal"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("plans")
  void theWitnessIsAShortestPlan(String name) throws IOException {
    Lasso witness = Streams.solve(resource(name)).witness().orElseThrow();
    assertEquals(
        expected().getAsJsonObject(name).get("earliestGoal").getAsInt(), witness.stemLength());
    assertEquals(1, witness.loop().size());
    assertEquals(1, witness.loop().get(0).get(name.startsWith("mc") ? "succ" : "goal"));
  }

  @Test
  void ofEquallyShortSolutionsTheWitnessMeetsItsGoalFirst() throws IOException {
    Lasso witness = Streams.solve(resource("tiny_until_inevitable.csp")).witness().orElseThrow();
    assertEquals(List.of(Map.of("x", 1L), Map.of("x", 0L)), witness.loop());
  }

  @ParameterizedTest
  @CsvSource({
    "river-crossing, n=3 b=2, mc_n3_b2_until.csp",
    "river-crossing, n=4 b=2, mc_n4_b2_until.csp",
    "river-crossing, n=240 b=8, mc_n240_b8_until.csp",
    "river-crossing-bounded, t=10, mc_n3_b2_at10.csp",
    "river-crossing-bounded, t=11, mc_n3_b2_at11.csp",
    "river-crossing-bounded, n=20 b=5 t=40, mc_n20_b5_at40.csp"
  })
  void theExamplesAreTheSameProblems(String example, String settings, String name)
      throws IOException {
    Path file = Path.of(System.getProperty("aion.root"), "examples", "stream", example + ".stcsp");
    Map<String, String> parameters = new HashMap<>();
    Stream.of(settings.split(" "))
        .forEach(each -> parameters.put(each.split("=")[0], each.split("=")[1]));
    assertAnswer(
        name, Fixture.stream(Files.readString(file)).run(parameters, Map.of("prefixes", "20")));
  }
}
