package dev.aion.benchmarks.qchr;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.aion.benchmarks.Entrant;
import dev.aion.benchmarks.Figures;
import dev.aion.benchmarks.Runner;
import dev.aion.benchmarks.Suite;
import dev.aion.benchmarks.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** CHR programs beside SWI-Prolog, and games beside Java written for each. */
public final class QchrSuite implements Suite {

  private static final double PROLOG_CAP = 15;
  private static final int RANDOM_PROGRAMS = 100;
  private static final Path TESTED = Runner.ROOT.resolve("dsl.tests/src/test/resources/qchr/bench");
  private static final List<String> OTHERS =
      List.of("adder", "lists", "merge_sort", "parser", "shortest");

  private static final List<String> MIXED =
      List.of("sudoku", "routes", "sorting", "collatz", "schedule", "words");

  /** For programs whose work is about in proportion to their goal, one of ten times the size. */
  private static final Map<String, String> TENFOLD =
      Map.of("adder", "ripple(50000)", "ram", "countdown(1000000)", "union_find", "grid(1000000)");

  @Override
  public String measure(Runner runner, boolean smoke) throws IOException {
    if (smoke) {
      return Games.measure(runner, true).toString();
    }
    List<Path> mixed = new ArrayList<>();
    for (String name : MIXED) {
      mixed.add(runner.resource("qchr/" + name + ".chr"));
    }
    return programs(runner, "CHR programs", files(runner), 10).toString()
        + programs(runner, "Rules with clauses", mixed, 5)
        + Agreement.measure(runner, RANDOM_PROGRAMS)
        + Games.measure(runner, false)
        + Games.threads(runner);
  }

  private static List<Path> files(Runner runner) throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> tested = Files.list(TESTED)) {
      tested.sorted().forEach(files::add);
    }
    for (String name : OTHERS) {
      files.add(runner.resource("qchr/" + name + ".chr"));
    }
    return files;
  }

  private static Table programs(Runner runner, String kind, List<Path> files, int target)
      throws IOException {
    Table table =
        new Table(
            kind
                + " beside `swipl -O`, without compiling on either side (target: "
                + target
                + " times as"
                + " fast in the geometric mean). Both must leave the same store. Growth is that of"
                + " Aion's cold time at ten times the size.",
            "Program",
            "Goal",
            "SWI-Prolog s",
            "Cold s",
            "Times as fast",
            "Warm s",
            "Times as fast",
            "MB",
            "SWI-Prolog MB",
            "Growth");

    double cold = 1;
    double warm = 1;
    for (Path file : files) {
      String name = file.getFileName().toString().replaceAll("^qchr-|\\.chr$", "");
      String goal = Files.readAllLines(file).get(0).split(": ", 2)[1];
      List<Figures> figures = runner.raceOnce(aion(file, goal), prolog(runner, file, goal));
      Figures aion = figures.get(0);
      Figures prolog = figures.get(1);
      String bound = prolog.capped() ? "over " : "";
      cold *= Math.pow(prolog.cold() / aion.cold(), 1.0 / files.size());
      warm *= Math.pow(prolog.cold() / aion.warmOrCold(), 1.0 / files.size());
      table.add(
          "`" + name + "`",
          "`" + goal + "`",
          bound + Table.cell(prolog.cold()),
          aion.cold(),
          bound + Table.cell(prolog.cold() / aion.cold()),
          aion.warm(),
          bound + Table.cell(prolog.cold() / aion.warmOrCold()),
          aion.megabytes(),
          prolog.megabytes(),
          TENFOLD.containsKey(name)
              ? runner.raceOnce(aion(file, TENFOLD.get(name)).onlyCold()).get(0).cold()
                  / aion.cold()
              : Double.NaN);
    }
    table.add(
        "Geometric mean",
        "",
        "",
        "",
        Table.atLeast(cold, target),
        "",
        Table.atLeast(warm, target),
        "",
        "",
        "");
    return table;
  }

  private static Entrant aion(Path file, String goal) {
    return Entrant.aion(file, QchrSuite::digest, "--goal", goal);
  }

  private static Entrant prolog(Runner runner, Path file, String goal) throws IOException {
    String driver = runner.resource("qchr/measure.pl").toString();
    return Entrant.program(
            "swipl",
            "-q",
            "-O",
            "-s",
            driver,
            "-g",
            "measure((" + goal + "))",
            "-t",
            "halt",
            file.toString())
        .cappedAt(PROLOG_CAP);
  }

  /** The size of the store and a digest of its text, as {@code measure.pl} prints them. */
  private static String digest(JsonObject json) {
    JsonArray store = json.getAsJsonObject("result").getAsJsonArray("store");
    long digest = 0;
    for (JsonElement constraint : store) {
      digest +=
          constraint
              .getAsString()
              .chars()
              .reduce(0, (hash, code) -> (hash * 31 + code) % 1_000_003);
    }
    return store.size() + " " + digest;
  }
}
