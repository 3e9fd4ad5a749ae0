package dev.aion.benchmarks.qchr;

import dev.aion.benchmarks.Entrant;
import dev.aion.benchmarks.Figures;
import dev.aion.benchmarks.Runner;
import dev.aion.benchmarks.Table;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The three games, each beside Java that was written for it and makes the same moves. */
final class Games {
  private static final double TARGET = 4;

  private final Runner runner;
  private final boolean smoke;
  private final Table table =
      new Table(
          "Games beside Java written for each (target: at most 4 times as long). Both must count"
              + " the same failures. Growth is that of Aion's time, then of the failures, from the"
              + " row before.",
          "Game",
          "Failures",
          "Cold s",
          "Java s",
          "Times as long",
          "Warm s",
          "Java s",
          "Times as long",
          "MB",
          "Java MB",
          "Growth");
  private Figures before;

  private Games(Runner runner, boolean smoke) {
    this.runner = runner;
    this.smoke = smoke;
  }

  /** A game's answer, as every entrant gives it. */
  static String answer(boolean won, long failures) {
    return (won ? "solved " : "unsatisfiable ") + failures;
  }

  static Table measure(Runner runner, boolean smoke) throws IOException {
    Games games = new Games(runner, smoke);
    for (int heap : smoke ? List.of(20) : List.of(34, 40)) {
      Entrant aion = aion("nim", "failedQuantifiers", "-Dheap=" + heap);
      games.add("Nim, " + heap, heap > 34, aion, Entrant.java(Nim.class, "" + heap));
    }
    for (int depth : smoke ? List.of(10) : List.of(18, 21)) {
      Entrant aion = aion("matrix", "failures", "-Dd=" + depth);
      games.add("Matrix, d = " + depth, depth > 18, aion, Entrant.java(Matrix.class, "" + depth));
    }
    if (smoke) {
      games.connectFour(4, 4, true, false);
    } else {
      games.connectFour(5, 4, false, false);
      games.connectFour(5, 5, false, true);
      games.connectFour(6, 4, true, false);
      games.connectFour(5, 6, true, false);
    }
    return games.table;
  }

  private static Entrant aion(String example, String count, String... options) {
    return Entrant.aion(
        Runner.ROOT.resolve("examples/qchr/" + example + ".qchr"),
        json ->
            Entrant.field("status").apply(json)
                + " "
                + Entrant.field("statistics", count).apply(json),
        options);
  }

  private void connectFour(int cols, int rows, boolean tabled, boolean larger) throws IOException {
    String[] options = {"-Dcols=" + cols, "-Drows=" + rows, "--table"};
    add(
        "Connect-four, " + cols + " × " + rows + (tabled ? ", tabled" : ""),
        larger,
        aion("connect-four", "failures", Arrays.copyOf(options, tabled ? 3 : 2)),
        Entrant.java(ConnectFour.class, "" + cols, "" + rows, "" + tabled));
  }

  private void add(String name, boolean larger, Entrant ours, Entrant theirs) throws IOException {
    List<Figures> figures =
        smoke ? runner.raceOnce(ours.onlyCold(), theirs.onlyCold()) : runner.raceOnce(ours, theirs);
    Figures aion = figures.get(0);
    Figures java = figures.get(1);
    table.add(
        name,
        failures(aion),
        aion.cold(),
        java.cold(),
        Table.atMost(aion.cold() / java.cold(), TARGET),
        aion.warm(),
        java.warm(),
        Table.atMost(aion.warm() / java.warm(), TARGET),
        aion.megabytes(),
        java.megabytes(),
        larger
            ? Table.cell(aion.warmOrCold() / before.warmOrCold())
                + " for "
                + Table.cell((double) failures(aion) / failures(before))
            : "");
    before = aion;
  }

  private static long failures(Figures figures) {
    return Long.parseLong(figures.answer().split(" ")[1]);
  }

  /** One game on one thread and on two, which must count the same failures. */
  static Table threads(Runner runner) throws IOException {
    Table table =
        new Table(
            "Connect-four, 5 × 5, on two threads (target: 1.6 times as fast).",
            "One thread s",
            "Two threads s",
            "Times as fast");
    List<Figures> figures =
        runner.race(
            aion("connect-four", "failures", "-Dcols=5", "-Drows=5").onlyCold(),
            aion("connect-four", "failures", "-Dcols=5", "-Drows=5", "--threads=2").onlyCold());
    table.add(
        Table.cell(figures.get(0).cold()),
        figures.get(1).cold(),
        Table.atLeast(figures.get(0).cold() / figures.get(1).cold(), 1.6));
    return table;
  }
}
