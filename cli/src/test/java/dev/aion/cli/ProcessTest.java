package dev.aion.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.cli.Installed.Result;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: locales, heaps, signals and pipes. */
class ProcessTest {
  @TempDir private Path directory;
  private final List<ProcessHandle> started = new ArrayList<>();

  @AfterEach
  void endProcesses() {
    started.forEach(ProcessHandle::destroyForcibly);
  }

  private Process start(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    started.add(process.toHandle());
    return process;
  }

  private Process endless(String... options) throws IOException {
    Path model = Files.writeString(directory.resolve("endless.stcsp"), Installed.ENDLESS);
    ProcessBuilder builder = Installed.command("run", model.toString());
    builder.command().addAll(List.of(options));
    return start(builder);
  }

  private static BufferedReader awaitProgress(Process process) throws IOException {
    BufferedReader events = process.inputReader(StandardCharsets.UTF_8);
    String line;
    do {
      line = events.readLine();
    } while (!line.contains("\"progress\""));
    return events;
  }

  @Test
  void namesOutsideAsciiWorkFromAnyDirectoryInTheCLocale() throws Exception {
    Files.writeString(directory.resolve("größe ü.stcsp"), "var größe : [0, 1]; größe == 1;");
    ProcessBuilder builder =
        Installed.command("run", "größe ü.stcsp", "--format", "json").directory(directory.toFile());
    builder.environment().put("LC_ALL", "C");
    Result result = Installed.finish(start(builder));
    assertEquals("", result.err());
    assertEquals(
        "[{\"größe\":1}]", result.result().getAsJsonObject("witness").get("loop").toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"qchr/connect-four.qchr", "spacetime/queens.spacetime"})
  void aSecondRunLoadsNoJavaCompilerAndNoOtherGrammar(String example) throws Exception {
    Path log = directory.resolve("classes.log");
    ProcessBuilder builder = Installed.command("run", Installed.ROOT + "/examples/" + example);
    builder.environment().put("XDG_CACHE_HOME", directory.toString());
    builder.environment().put("AION_CLASS_ARCHIVE", "off");
    builder.environment().put("AION_JAVA_OPTIONS", "-Xlog:class+load:file=" + log);
    for (boolean first : List.of(true, false)) {
      assertEquals(0, Installed.finish(start(builder)).code());
      String loaded = Files.readString(log);
      assertEquals(first, loaded.contains("org.eclipse.jdt."));
      assertEquals(
          1, Pattern.compile("dev\\.aion\\S*GrammarAccess ").matcher(loaded).results().count());
    }
  }

  @Test
  void graphvizDrawsTheAutomaton() throws Exception {
    String graph = directory.resolve("river.dot").toString();
    assertEquals(0, Installed.inProcess("run", Installed.RIVER, "--dot", graph).code());
    Result drawn = Installed.finish(start(new ProcessBuilder("dot", "-Tplain", graph)));
    assertEquals("", drawn.err());
    assertEquals(13, drawn.out().lines().filter(line -> line.matches("node \\d.*")).count());
  }

  @Test
  void theMemoryLimitEndsARunWithWhatItFound() throws Exception {
    Result result = Installed.finish(endless("--memory", "96m", "--format", "json"));
    assertEquals(List.of(3, "limit", ""), List.of(result.code(), result.status(), result.err()));
    assertEquals("memory", result.json().get("stoppedBy").getAsString());
    assertTrue(result.result().has("witness"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--memory=96m", "--memory|96 MiB", "--memory|98304K"})
  void theMemoryLimitIsTheHeapOfTheOneJvmWhichKeepsItsOptions(String words) throws Exception {
    String model =
        """
        class Facts {
          public proc p = System.out.println(facts())
          String facts() {
            return System.getProperty("colour") + " " + (Runtime.getRuntime().maxMemory() >> 24);
          }
        }""";
    ProcessBuilder builder =
        Installed.command(
            "run", Files.writeString(directory.resolve("a.spacetime"), model).toString());
    builder.command().addAll(List.of(words.split("\\|")));
    builder.environment().put("AION_JAVA_OPTIONS", "-Dcolour=blue -Xmx1g");
    Result result = Installed.finish(start(builder));
    assertTrue(result.out().startsWith("blue 5\n"), result.toString());
  }

  @Test
  void theMemoryLimitHoldsInALargerHeapToo() throws Exception {
    Path model = Files.writeString(directory.resolve("endless.stcsp"), Installed.ENDLESS);
    ProcessBuilder builder =
        new ProcessBuilder(
            System.getProperty("java.home") + "/bin/java",
            "-Xmx16g",
            "-cp",
            Installed.ROOT + "/cli/target/aion/lib/*",
            Main.class.getName());
    builder.command().addAll(List.of("run", model.toString(), "--memory=96m", "--timeout=30"));
    assertTrue(Installed.finish(start(builder)).out().startsWith("Stopped at the memory limit."));
  }

  @Test
  void aRunWithTooLittleMemoryForItsPictureStillGetsAReport() throws Exception {
    Path page = directory.resolve("page.html");
    String queens = Installed.ROOT + "/examples/spacetime/queens.spacetime";
    Result result =
        Installed.finish(
            start(
                Installed.command(
                    "run",
                    queens,
                    "-Dn=20",
                    "--queue=bfs",
                    "--memory=40m",
                    "--format=json",
                    "--report=" + page)));
    assertEquals(List.of(3, "limit"), List.of(result.code(), result.status()), result.out());
    assertTrue(Files.readString(page).contains("Stopped after"));
  }

  /** The Java never polls, and either keeps nearly all of the heap or goes on filling it. */
  @ParameterizedTest
  @ValueSource(strings = {"if (kept.size() > 88000) kept.remove(kept.size() - 1);", ""})
  void javaThatFillsTheHeapAndNeverEndsIsStillReported(String restraint) throws Exception {
    String model =
        """
        class Hog {
          public proc p = hog()
          void hog() {
            java.util.List<byte[]> kept = new java.util.ArrayList<>();
            while (true) { kept.add(new byte[1000]); %s }
          }
        }""";
    Path file = Files.writeString(directory.resolve("hog.spacetime"), model.formatted(restraint));
    Result result =
        Installed.finish(
            start(
                Installed.command(
                    "run", file.toString(), "--memory=128m", "--timeout=15", "--format=json")));
    assertEquals(List.of(3, "limit", ""), List.of(result.code(), result.status(), result.err()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--timeout=100", "--memory=4g"})
  void aSignalCancelsTheRunWhichStillReports(String limit) throws Exception {
    Process process = endless("--format", "events", limit);
    BufferedReader events = awaitProgress(process);
    process.toHandle().destroy();
    String last = events.lines().reduce("", (earlier, later) -> later);
    assertEquals("cancelled", new Result(0, last, "").status());
    assertEquals(3, process.waitFor());
  }

  @Test
  void aSignalStillGetsTheReportWrittenWhole() throws Exception {
    Path page = directory.resolve("page.html");
    Process process = endless("--format", "events", "--report", page.toString());
    BufferedReader events = awaitProgress(process);
    process.toHandle().destroy();
    assertTrue(events.lines().count() > 0);
    assertEquals(3, process.waitFor());
    assertTrue(Files.readString(page).strip().endsWith("</html>"));
    assertEquals(Set.of("endless.stcsp", "page.html"), Set.of(directory.toFile().list()));
  }

  /** Checks a file with a mistake, and then one of 15 MB. */
  private ProcessBuilder longCheck(String... options) throws IOException {
    Files.writeString(directory.resolve("a.stcsp"), "var x : [0..");
    Files.writeString(
        directory.resolve("b.stcsp"), "var x : [0..9];" + "x + 1 > x - 1;\n".repeat(1_000_000));
    ProcessBuilder builder = Installed.command("check", directory.toString());
    builder.command().addAll(List.of(options));
    return builder;
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xmx150m", "-Xmx200m", "-Xmx400m"})
  void aCheckThatRunsOutOfMemoryKeepsWhatItFound(String heap) throws Exception {
    ProcessBuilder builder = longCheck("--format", "json");
    builder.environment().put("AION_JAVA_OPTIONS", heap);
    Result result = Installed.finish(start(builder));
    assertEquals(List.of(3, ""), List.of(result.code(), result.err()));
    assertEquals(
        List.of("syntax", "aion.memory"),
        result.json().getAsJsonArray("diagnostics").asList().stream()
            .map(each -> each.getAsJsonObject().get("code").getAsString())
            .toList());
  }

  @Test
  void aSignalCancelsACheck() throws Exception {
    Process process = start(longCheck());
    BufferedReader lines = process.inputReader(StandardCharsets.UTF_8);
    assertTrue(lines.readLine().endsWith("[syntax]"));
    process.toHandle().destroy();
    assertTrue(
        lines
            .lines()
            .anyMatch(line -> line.endsWith("b.stcsp:1:1: error: Cancelled. [aion.cancelled]")));
    assertEquals(3, process.waitFor());
  }

  @Test
  void aClosedPipeEndsACheckQuietly() throws Exception {
    Process process = start(longCheck());
    process.getInputStream().close();
    assertEquals(3, process.waitFor());
    assertEquals("", new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    Process process = endless("--format", "events");
    awaitProgress(process).close();
    assertTrue(process.waitFor(20, TimeUnit.SECONDS));
    assertEquals("", new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
  }

  @Test
  void aChildEndsWhenItsParentIsKilled() throws Exception {
    Path model =
        Files.writeString(
            directory.resolve("slow.stcsp"), "var x, y : [0, 100000000000]; x < y; y < x;");
    String script = "AION_JAVA_OPTIONS=-Daion.parent=$$ \"$0\" run \"$1\"; exit";
    String aion = Installed.command().command().get(0);
    Process parent = start(new ProcessBuilder("sh", "-c", script, aion, model.toString()));
    Optional<ProcessHandle> child = Optional.empty();
    while (child.isEmpty()) {
      Thread.sleep(100);
      child =
          parent
              .children()
              .filter(each -> each.info().command().orElse("").endsWith("java"))
              .findFirst();
    }
    started.add(child.get());
    parent.toHandle().destroyForcibly();
    // A process that has ended has no command, even while it waits to be reaped.
    for (int waits = 0; waits < 200 && child.get().info().command().isPresent(); waits++) {
      Thread.sleep(100);
    }
    assertEquals(Optional.empty(), child.get().info().command());
  }
}
