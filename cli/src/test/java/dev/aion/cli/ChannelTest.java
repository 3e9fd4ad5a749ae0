package dev.aion.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an editor can say to a run, and what stopping keeps. */
class ChannelTest {
  @TempDir private Path directory;
  private Process child;
  private BufferedReader events;

  @BeforeEach
  void start() throws IOException {
    ProcessBuilder builder = Installed.command("channel").directory(directory.toFile());
    child = builder.start();
    events = child.inputReader(StandardCharsets.UTF_8);
  }

  @AfterEach
  void end() {
    child.destroyForcibly();
  }

  private void send(String field, Object value) throws IOException {
    String line = new Gson().toJson(Map.of(field, value)) + "\n";
    child.getOutputStream().write(line.getBytes(StandardCharsets.UTF_8));
    child.getOutputStream().flush();
  }

  private void run(String file, String text, String... options) throws IOException {
    Files.writeString(directory.resolve(file), text);
    send(
        "arguments",
        Stream.concat(Stream.of("run", "--format=events", file), Stream.of(options)).toList());
  }

  private JsonObject await(String kind) throws IOException {
    while (true) {
      JsonObject event = JsonParser.parseString(events.readLine()).getAsJsonObject();
      if (new JsonPrimitive(kind).equals(event.get("event"))) {
        return event;
      }
    }
  }

  private Set<String> files() {
    return Set.of(directory.toFile().list());
  }

  @Test
  void argumentsArriveAsTheyAreAfterARehearsal() throws Exception {
    send("expect", "a b.chr");
    String goal = "--goal=writeln('\"é\" \\\\ * %PATH% $HOME')";
    run("a b.chr", ":- chr_constraint a/0.", goal);
    assertEquals("\"é\" \\ * %PATH% $HOME\n", await("output").get("text").getAsString());
    assertEquals(0, child.waitFor());
  }

  @Test
  void aStopGivesTheCountsASolutionAndThenTheReport() throws Exception {
    String queens = Files.readString(Installed.ROOT.resolve("examples/spacetime/queens.spacetime"));
    run("queens.spacetime", queens, "-Dn=15", "--report=page.html");
    await("solution");
    send("stop", true);
    String summary = await("summary").get("text").getAsString();
    assertTrue(
        summary.matches("(?s)Stopped after .*Cancelled.*n = 15.*Solutions: [1-9].*q\\[14\\].*"),
        summary);
    assertEquals("page.html", await("report").get("file").getAsString());
    assertEquals("cancelled", new Installed.Result(0, events.readLine(), "").status());
    assertEquals(3, child.waitFor());
    assertEquals(Set.of("queens.spacetime", "page.html"), files());
  }

  /** Nobody reads the pipe that the report goes to, so writing it never ends. */
  private void runWithAnEndlessReport() throws Exception {
    assertEquals(0, new ProcessBuilder("mkfifo", directory + "/pipe").start().waitFor());
    run("endless.stcsp", Installed.ENDLESS, "--report=pipe");
    await("progress");
  }

  @Test
  void theSummaryDoesNotWaitForTheReportAndASecondStopKills() throws Exception {
    runWithAnEndlessReport();
    send("stop", true);
    await("summary");
    assertFalse(child.waitFor(1, TimeUnit.SECONDS));
    send("stop", true);
    assertEquals(3, child.waitFor());
    assertEquals(Set.of("endless.stcsp", "pipe"), files());
  }

  @Test
  void afterASignalTheReportMayTakeItsTimeUntilASecondOne() throws Exception {
    runWithAnEndlessReport();
    child.toHandle().destroy();
    await("summary");
    assertFalse(child.waitFor(4, TimeUnit.SECONDS));
    child.toHandle().destroy();
    assertEquals(3, child.waitFor());
  }

  @Test
  void theRunEndsWithItsEditor() throws Exception {
    run("endless.stcsp", Installed.ENDLESS, "--report=page.html");
    await("progress");
    child.getOutputStream().close();
    assertEquals(3, child.waitFor());
    assertEquals(Set.of("endless.stcsp"), files());
  }

  @Test
  void aModelsJavaReadsTheInputThatIsSent() throws Exception {
    run(
        "echo.spacetime",
        """
        class Echo {
          public proc p = System.out.println(line())
          String line() { return new java.util.Scanner(System.in).nextLine().toUpperCase(); }
        }""");
    send("input", "stop\n");
    assertEquals("STOP", await("output").get("text").getAsString().strip());
  }

  @Test
  void whatIsNotAMessageIsAMistakeInUsage() throws Exception {
    send("arguments", 7);
    assertEquals(
        new Installed.Result(2, "", "aion: The channel takes one JSON object a line\n"),
        Installed.finish(child));
  }
}
