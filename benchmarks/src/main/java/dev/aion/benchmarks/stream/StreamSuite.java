package dev.aion.benchmarks.stream;

import static dev.aion.benchmarks.Runner.figure;

import dev.aion.benchmarks.Runner;
import dev.aion.benchmarks.Suite;
import dev.aion.solver.report.TextTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** River crossing beside the recorded times of the authors' solver, and growth with size. */
public final class StreamSuite implements Suite {
  /** The states of the minimal automaton, and the CPU seconds that the authors' solver took. */
  private record River(int n, int b, int t, int states, double authors) {}

  private static final List<River> RIVERS =
      List.of(
          new River(40, 4, 0, 235, 1.30),
          new River(60, 6, 0, 355, 7.41),
          new River(100, 8, 0, 595, 48.50),
          new River(20, 5, 40, 287, 3.11),
          new River(30, 6, 40, 678, 10.92));

  @Override
  public String measure(Runner runner, boolean smoke) throws IOException {
    Path river = runner.resource("stream/river.stcsp");
    TextTable beside =
        new TextTable(List.of("n", "b", "goal", "solve s", "command s", "authors s", "ratio"));
    for (River row : smoke ? RIVERS.subList(0, 1) : RIVERS) {
      Runner.Timing timing = runner.run(river, "-Dn=" + row.n, "-Db=" + row.b, "-Dt=" + row.t);
      timing.expect("states", row.states);
      beside.add(
          List.of(
              "" + row.n,
              "" + row.b,
              row.t == 0 ? "until" : "@ " + row.t,
              figure(timing.solveSeconds()),
              figure(timing.commandSeconds()),
              figure(row.authors),
              figure(row.authors / timing.solveSeconds())));
    }
    TextTable growth = new TextTable(List.of("model", "states", "solve s", "command s", "growth"));
    double previous = 0;
    for (int n : smoke ? List.of(24) : List.of(240, 2400)) {
      Runner.Timing timing = runner.run(river, "-Dn=" + n, "-Db=8");
      previous = add(growth, "river n=" + n, timing, 6 * n - 5, previous);
    }
    previous = 0;
    for (int n : smoke ? List.of(6) : List.of(32, 100)) {
      RandomGrid grid = new RandomGrid(n);
      Runner.Timing timing = runner.run(runner.model("grid" + n + ".csp", grid.model()));
      previous = add(growth, "grid " + n + "x" + n, timing, grid.states(), previous);
    }
    return beside + "\n" + growth;
  }

  private static double add(
      TextTable table, String name, Runner.Timing timing, int states, double previous) {
    table.add(
        List.of(
            name,
            "" + timing.expect("states", states),
            figure(timing.solveSeconds()),
            figure(timing.commandSeconds()),
            previous == 0 ? "" : figure(timing.solveSeconds() / previous)));
    return timing.solveSeconds();
  }
}
