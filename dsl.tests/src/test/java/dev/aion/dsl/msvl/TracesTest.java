package dev.aion.dsl.msvl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aion.solver.msvl.smt.Backend;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs whose models a separate interpreter worked out, on every back end. */
class TracesTest {
  static Stream<Arguments> traces() throws IOException {
    try (InputStream in = TracesTest.class.getResourceAsStream("/msvl/traces.txt")) {
      return Arrays.stream(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n\n"))
          .map(entry -> entry.lines().toList())
          .flatMap(
              lines ->
                  Backend.NAMES.stream()
                      .map(
                          solver ->
                              Arguments.of(solver, lines.get(0), lines.subList(1, lines.size()))));
    }
  }

  @ParameterizedTest
  @MethodSource("traces")
  void aProgramHasExactlyTheListedModels(String solver, String program, List<String> expected) {
    List<String> models = Msvl.models(Msvl.run(program, "models", "5", "smt", solver));
    assertEquals(expected, models.isEmpty() ? List.of("no model") : models);
  }
}
