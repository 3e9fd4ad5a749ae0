package dev.aion.benchmarks.stream;

import com.google.gson.JsonObject;
import dev.aion.benchmarks.Entrant;
import dev.aion.benchmarks.Figures;
import dev.aion.benchmarks.Runner;
import dev.aion.benchmarks.Suite;
import dev.aion.benchmarks.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Stream constraints beside their paper, searches written for one problem each, and Choco. */
public final class StreamSuite implements Suite {
  /** The states and transitions of the minimal automaton. */
  static final Function<JsonObject, String> SIZE =
      json ->
          Entrant.field("result", "states").apply(json)
              + " "
              + Entrant.field("result", "transitions").apply(json);

  private static final double SEARCH_TARGET = 20;
  private static final double CHOCO_CAP = 10;

  /**
   * One problem for both entrants. A larger one has about ten times the edges of the one before.
   */
  private record Problem(String name, boolean larger, Entrant aion, Entrant search) {}

  @Override
  public String measure(Runner runner, boolean smoke) throws IOException {
    return PaperTables.measure(runner, smoke) + searches(runner, smoke) + choco(runner, smoke);
  }

  static Entrant river(Runner runner, Function<JsonObject, String> answer, int n, int b, int t)
      throws IOException {
    Path model = runner.resource("stream/river.stcsp");
    return Entrant.aion(model, answer, "-Dn=" + n, "-Db=" + b, "-Dt=" + t, "--explain=0");
  }

  private static List<Problem> problems(Runner runner, boolean smoke) throws IOException {
    List<Problem> problems = new ArrayList<>();
    for (int n : smoke ? List.<Integer>of() : List.of(240, 2400)) {
      Entrant search = Entrant.java(RiverSearch.class, "" + n, "8", "0");
      problems.add(new Problem("River, n = " + n, n > 240, river(runner, SIZE, n, 8, 0), search));
    }
    int people = smoke ? 20 : 70;
    problems.add(
        new Problem(
            "River, n = " + people + ", `@ 100`",
            false,
            river(runner, SIZE, people, 10, 100),
            Entrant.java(RiverSearch.class, "" + people, "10", "100")));
    for (int side : smoke ? List.of(6) : List.of(32, 100)) {
      Entrant aion =
          Entrant.aion(runner.model("grid" + side + ".csp", RandomGrid.model(side)), SIZE);
      Entrant search = Entrant.java(RandomGrid.class, "" + side);
      problems.add(new Problem("Grid, " + side + " × " + side, side > 32, aion, search));
    }
    Function<JsonObject, String> game =
        json ->
            SIZE.apply(json) + " " + Entrant.field("result", "controller", "exists").apply(json);
    for (int width : smoke ? List.of(7) : List.of(7, 22)) {
      Entrant aion = Entrant.aion(runner.resource("stream/rover.stcsp"), game, "-Dw=" + width);
      Entrant search = Entrant.java(RoverSearch.class, "" + width);
      problems.add(new Problem("Controller, w = " + width, width > 7, aion, search));
    }
    for (int lamps : smoke ? List.of(5) : List.of(11, 14)) {
      Entrant aion = Entrant.aion(runner.resource("stream/coverage.stcsp"), SIZE, "-Dn=" + lamps);
      Entrant search = Entrant.java(CoverageSearch.class, "" + lamps);
      problems.add(new Problem("Coverage, n = " + lamps, lamps > 11, aion, search));
    }
    return problems;
  }

  private static Table searches(Runner runner, boolean smoke) throws IOException {
    Table table =
        new Table(
            "Beside a Java search written for the one problem (target: at most 20 times as long)."
                + " Growth is that of Aion's warm time from the row before, a tenth of the size.",
            "Problem",
            "Transitions",
            "Cold s",
            "Search s",
            "Times as long",
            "Warm s",
            "Search s",
            "Times as long",
            "Command s",
            "MB",
            "Search MB",
            "Growth");
    double before = Double.NaN;
    for (Problem problem : problems(runner, smoke)) {
      List<Figures> figures =
          smoke
              ? runner.raceOnce(problem.aion.onlyCold(), problem.search.onlyCold())
              : runner.raceOnce(problem.aion, problem.search);
      Figures aion = figures.get(0);
      Figures search = figures.get(1);
      table.add(
          problem.name,
          Long.parseLong(aion.answer().split(" ")[1]),
          aion.cold(),
          search.cold(),
          Table.atMost(aion.cold() / search.cold(), SEARCH_TARGET),
          aion.warm(),
          search.warm(),
          Table.atMost(aion.warm() / search.warm(), SEARCH_TARGET),
          aion.command(),
          aion.megabytes(),
          search.megabytes(),
          problem.larger ? aion.warm() / before : Double.NaN);
      before = aion.warm();
    }
    return table;
  }

  private static Table choco(Runner runner, boolean smoke) throws IOException {
    Table table =
        new Table(
            "All river crossings by Aion, beside Choco proving the shortest on ever longer horizons,"
                + " both cold (target: Aion is sooner).",
            "n, b",
            "Crossings",
            "Aion s",
            "Choco s",
            "Times as fast",
            "MB",
            "Choco MB");
    Function<JsonObject, String> crossings =
        json ->
            ""
                + json.getAsJsonObject("result")
                    .getAsJsonObject("witness")
                    .getAsJsonArray("stem")
                    .size();
    for (int[] size : smoke ? new int[][] {{3, 2}} : new int[][] {{40, 4}, {100, 8}, {240, 8}}) {
      List<Figures> figures =
          runner.raceOnce(
              river(runner, crossings, size[0], size[1], 0).onlyCold(),
              Entrant.java(ChocoRiver.class, "" + size[0], "" + size[1])
                  .onlyCold()
                  .cappedAt(CHOCO_CAP));
      Figures aion = figures.get(0);
      Figures choco = figures.get(1);
      String bound = choco.capped() ? "over " : "";
      table.add(
          size[0] + ", " + size[1],
          aion.answer(),
          aion.cold(),
          bound + Table.cell(choco.cold()),
          bound + Table.atLeast(choco.cold() / aion.cold(), 1),
          aion.megabytes(),
          choco.megabytes());
    }
    return table;
  }
}
