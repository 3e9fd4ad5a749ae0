package dev.aion.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What was written against a release keeps working. Each folder under {@code released} was recorded
 * from one, and never changes. The editors' tests run its launch configurations.
 */
class ReleasedTest {
  private static final Path RELEASE = Installed.ROOT.resolve("cli/src/test/resources/released/1");

  private static JsonObject recorded(String name) throws IOException {
    return JsonParser.parseString(Files.readString(RELEASE.resolve(name))).getAsJsonObject();
  }

  static Set<String> examples() throws IOException {
    return recorded("answers.json").keySet();
  }

  /**
   * Whether all of the old is in the new, which may have more fields, and more items if allowed.
   */
  private static boolean keeps(JsonElement old, JsonElement now, boolean moreItems) {
    if (old instanceof JsonObject fields && now instanceof JsonObject others) {
      return fields.keySet().stream()
          .allMatch(name -> keeps(fields.get(name), others.get(name), moreItems));
    }
    if (old instanceof JsonArray items && now instanceof JsonArray others) {
      return moreItems
          ? items.asList().stream()
              .allMatch(item -> others.asList().stream().anyMatch(each -> keeps(item, each, true)))
          : items.size() == others.size()
              && IntStream.range(0, items.size())
                  .allMatch(at -> keeps(items.get(at), others.get(at), false));
    }
    return old.equals(now);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleGivesItsAnswer(String example) throws IOException {
    JsonObject old = recorded("answers.json").getAsJsonObject(example);
    String now = Installed.inProcess("run", RELEASE + "/" + example, "--format", "json").out();
    JsonObject answer = JsonParser.parseString(now.replace(RELEASE + "/", "")).getAsJsonObject();
    Set<String> statistics = old.remove("statistics").getAsJsonObject().keySet();
    assertTrue(answer.getAsJsonObject("statistics").keySet().containsAll(statistics), now);
    assertTrue(keeps(old, answer, false), () -> old + "\nhas become\n" + answer);
  }

  @Test
  void everyExtensionFormAndOptionIsStillThere() throws IOException {
    JsonObject now = Installed.inProcess("languages", "--format", "json").json();
    assertTrue(keeps(recorded("languages.json"), now, true), now::toString);
  }

  @Test
  void everySignatureOfTheJavaApiIsStillThere() throws Exception {
    List<String> lost = new ArrayList<>();
    for (String entry : Files.readString(RELEASE.resolve("api.txt")).split("\n\n")) {
      List<String> lines = entry.lines().map(String::strip).toList();
      Class<?> type = Class.forName(lines.get(0), false, getClass().getClassLoader());
      Set<String> now = Signatures.isVisible(type.getModifiers()) ? Signatures.of(type) : Set.of();
      lines.stream()
          .skip(1)
          .filter(line -> !now.contains(line))
          .forEach(line -> lost.add(type.getName() + ": " + line));
    }
    assertEquals(List.of(), lost);
  }

  @Test
  void aSavedStrategyCompilesAndSearches(@TempDir Path directory) throws Exception {
    String host =
        """
        public class Host {
          public static void main(String[] arguments) {
            CompiledStrategy.Latin latin = new CompiledStrategy.Latin();
            var machine = new dev.aion.solver.spacetime.runtime.SpaceMachine(
                CompiledStrategy.process(latin), new dev.aion.solver.spacetime.queue.StackLR());
            System.out.println(machine.execute() + " " + latin.consistent);
          }
        }
        """;
    Files.writeString(directory.resolve("Host.java"), host);
    Files.copy(
        RELEASE.resolve("CompiledStrategy.java.txt"), directory.resolve("CompiledStrategy.java"));
    String script = "\"$0/javac\" -cp \"$1/*\" *.java && \"$0/java\" -cp \".:$1/*\" Host";
    ProcessBuilder builder =
        new ProcessBuilder(
            "sh",
            "-c",
            script,
            System.getProperty("java.home") + "/bin",
            Installed.ROOT + "/cli/target/aion/lib");
    Installed.Result result = Installed.finish(builder.directory(directory.toFile()).start());
    assertEquals("true true\n", result.out(), result.err());
  }
}
