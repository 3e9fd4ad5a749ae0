package dev.aion.benchmarks.start;

import com.google.gson.Gson;
import dev.aion.benchmarks.Execution;
import dev.aion.benchmarks.Runner;
import dev.aion.benchmarks.Suite;
import dev.aion.benchmarks.Table;
import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.ide.EditorSetup;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What a user waits for when the model is tiny: the whole command, and Run in an editor. */
public final class StartSuite implements Suite {
  /** The first release's command, which {@code scripts/benchmark} builds if Git has it. */
  private static final Path RELEASE =
      Runner.ROOT.resolve("benchmarks/target/release/cli/target/aion/bin/aion");

  private static final double CAP_SECONDS = 60;
  private static final int ROUNDS = 9;

  /** Long enough for the class archive to be made, and for a ready child to finish rehearsing. */
  private static final int ARCHIVE_SECONDS = 25;

  private static final int REHEARSAL_SECONDS = 5;

  private static final String CHR =
      """
      :- use_module(library(chr)).
      :- chr_constraint gcd/1.
      gcd(0) <=> true.
      gcd(N) \\ gcd(M) <=> N =< M | L is M mod N, gcd(L).
      """;

  @Override
  public String measure(Runner runner, boolean smoke) throws IOException {
    boolean released = Files.isExecutable(RELEASE);
    Table commands =
        new Table(
            "The whole command on a starter model. Target: at most half the first release's time."
                + (released ? "" : " That release is not built here."),
            "Language",
            "Command s",
            "Release s",
            "Times as long",
            "MB",
            "Release MB");
    Table editors =
        new Table(
            "Run in a ready child, until the summary. Target: 0.3 s. An edit has its Java compiled anew.",
            "Language",
            "Unchanged s",
            "Edited s");
    Execution.of(List.of(Runner.AION, "--version"), CAP_SECONDS);
    pause(smoke ? 0 : ARCHIVE_SECONDS);
    for (Language language : smoke ? Languages.all().subList(0, 1) : Languages.all()) {
      Path model =
          runner.model(
              "starter." + language.extensions().get(0), EditorSetup.of(language).starter());
      List<List<Execution>> runs =
          inTurn(
              smoke ? 1 : ROUNDS,
              Stream.of(Runner.AION, RELEASE.toString())
                  .limit(released ? 2 : 1)
                  .map(command -> List.of(command, "run", model.toString()))
                  .toList());
      double ours = Runner.median(runs.get(0), Execution::seconds);
      double theirs = released ? Runner.median(runs.get(1), Execution::seconds) : Double.NaN;
      commands.add(
          language.id(),
          ours,
          theirs,
          Table.atMost(ours / theirs, 0.5),
          Runner.median(runs.get(0), Execution::megabytes),
          released ? Runner.median(runs.get(1), Execution::megabytes) : Double.NaN);
      editors.add(
          language.id(),
          Table.atMost(inReadyChild(model, false, smoke), 0.3),
          Table.atMost(inReadyChild(model, true, smoke), 0.3));
    }
    return commands + (smoke ? "" : besideProlog(runner)) + editors;
  }

  private static String besideProlog(Runner runner) throws IOException {
    String model = runner.model("tiny.chr", CHR).toString();
    String goal = "gcd(9), gcd(6)";
    List<List<Execution>> runs =
        inTurn(
            ROUNDS,
            List.of(
                List.of(Runner.AION, "run", model, "--goal", goal),
                List.of("swipl", "-g", goal, "-t", "halt", model)));
    double ours = Runner.median(runs.get(0), Execution::seconds);
    double theirs = Runner.median(runs.get(1), Execution::seconds);
    Table table =
        new Table(
            "The whole command on a CHR file of two rules. Target: at most 1.5 times SWI-Prolog's.",
            "Command s",
            "SWI-Prolog s",
            "Times as long");
    table.add(ours, theirs, Table.atMost(ours / theirs, 1.5));
    return table.toString();
  }

  /** Each command's runs, after one that fills its caches. */
  private static List<List<Execution>> inTurn(int rounds, List<List<String>> commands)
      throws IOException {
    List<List<Execution>> runs = new ArrayList<>();
    for (List<String> command : commands) {
      Execution.of(command, CAP_SECONDS);
      runs.add(new ArrayList<>());
    }
    for (int round = 0; round < rounds; round++) {
      for (int at = 0; at < commands.size(); at++) {
        runs.get(at).add(Execution.of(commands.get(at), CAP_SECONDS));
      }
    }
    return runs;
  }

  /** The median of three children, started as an editor starts them. */
  private static double inReadyChild(Path model, boolean edited, boolean smoke) throws IOException {
    double[] seconds = new double[smoke ? 1 : 3];
    Gson gson = new Gson();
    for (int round = 0; round < seconds.length; round++) {
      ProcessBuilder builder = new ProcessBuilder(Runner.AION, "channel");
      builder.environment().put("AION_CLASS_ARCHIVE", "off");
      if (edited) {
        builder
            .environment()
            .put(
                "XDG_CACHE_HOME", Files.createTempDirectory(model.getParent(), "cache").toString());
      }
      Process child = builder.start();
      try (PrintWriter in =
          new PrintWriter(child.getOutputStream(), true, StandardCharsets.UTF_8)) {
        in.println(gson.toJson(Map.of("expect", model.toString())));
        pause(smoke ? 0 : REHEARSAL_SECONDS);
        if (edited) {
          emptyCache(Path.of(builder.environment().get("XDG_CACHE_HOME")));
        }
        long start = System.nanoTime();
        List<String> arguments =
            List.of("run", "--format=events", "--report=" + model + ".html", model.toString());
        in.println(gson.toJson(Map.of("arguments", arguments)));
        BufferedReader events = child.inputReader(StandardCharsets.UTF_8);
        events
            .lines()
            .filter(line -> line.startsWith("{\"event\":\"summary\""))
            .findFirst()
            .orElseThrow();
        seconds[round] = (System.nanoTime() - start) / 1e9;
        if (events.lines().noneMatch(line -> line.contains("\"status\":\"solved\""))) {
          throw new IllegalStateException(model + " was not solved");
        }
      }
    }
    return Runner.median(seconds);
  }

  private static void emptyCache(Path cache) throws IOException {
    try (Stream<Path> files = Files.walk(cache)) {
      files.filter(Files::isRegularFile).forEach(file -> file.toFile().delete());
    }
  }

  private static void pause(int seconds) throws IOException {
    try {
      TimeUnit.SECONDS.sleep(seconds);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IOException(interrupted);
    }
  }
}
