package dev.aion.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the models that each {@code cases/FOLDER/expected.json} lists. A case has a {@code file},
 * its {@code args}, what to {@code expect}, and perhaps a second answer that is as good, {@code
 * or}. The keys of an answer are paths into the JSON result, where {@code *} stands for every item
 * of a list; {@code exit} is the exit code, and {@code message} a pattern for some diagnostic's
 * message.
 */
class CasesTest {
  private static final Path CASES = Installed.ROOT.resolve("cli/src/test/resources/cases");

  static List<Arguments> cases() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    for (String folder : new TreeSet<>(List.of(CASES.toFile().list()))) {
      String listed = Files.readString(CASES.resolve(folder).resolve("expected.json"));
      for (JsonElement each : JsonParser.parseString(listed).getAsJsonArray()) {
        cases.add(
            Arguments.of(folder + "/" + each.getAsJsonObject().get("file").getAsString(), each));
      }
    }
    return cases;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void aCaseGivesItsAnswer(String file, JsonObject wanted) {
    List<String> command =
        new ArrayList<>(List.of("run", CASES + "/" + file, "--format=json", "--timeout=90"));
    if (wanted.has("args")) {
      wanted.getAsJsonArray("args").forEach(word -> command.add(word.getAsString()));
    }
    Installed.Result result = Installed.inProcess(command.toArray(String[]::new));
    JsonObject answer = result.json();
    answer.addProperty("exit", result.code());
    assertFalse(result.out().contains("aion.internal"), result.out());
    assertTrue(
        Stream.of("expect", "or")
            .filter(wanted::has)
            .anyMatch(name -> meets(answer, wanted.getAsJsonObject(name))),
        () -> wanted + "\nbut got\n" + answer);
  }

  private static boolean meets(JsonObject answer, JsonObject expected) {
    return expected.entrySet().stream()
        .allMatch(
            each ->
                each.getKey().equals("message")
                    ? Pattern.compile(each.getValue().getAsString())
                        .matcher(at(answer, List.of("diagnostics", "*", "message")).toString())
                        .find()
                    : each.getValue().equals(at(answer, List.of(each.getKey().split("\\.")))));
  }

  private static JsonElement at(JsonElement value, List<String> path) {
    if (value == null || value.isJsonNull() || path.isEmpty()) {
      return Objects.requireNonNullElse(value, JsonNull.INSTANCE);
    }
    List<String> rest = path.subList(1, path.size());
    if (!path.get(0).equals("*")) {
      return at(value.getAsJsonObject().get(path.get(0)), rest);
    }
    JsonArray items = new JsonArray();
    value.getAsJsonArray().forEach(item -> items.add(at(item, rest)));
    return items;
  }
}
