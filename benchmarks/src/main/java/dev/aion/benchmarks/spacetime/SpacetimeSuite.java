package dev.aion.benchmarks.spacetime;

import dev.aion.benchmarks.Entrant;
import dev.aion.benchmarks.Figures;
import dev.aion.benchmarks.Runner;
import dev.aion.benchmarks.Suite;
import dev.aion.benchmarks.Table;
import java.io.IOException;
import java.util.List;

/**
 * The examples, composed from the library's modules, beside Choco's own search of the same tree.
 */
public final class SpacetimeSuite implements Suite {
  /** The larger size is the greatest of the paper's Table 1 that takes well under a minute. */
  private record Problem(String name, int smallest, int smaller, int larger, double target) {}

  private static final List<Problem> PROBLEMS =
      List.of(
          new Problem("queens", 6, 11, 13, 1.25),
          new Problem("golomb", 5, 10, 11, 1.1),
          new Problem("latin", 5, 20, 60, 1.1));

  @Override
  public String measure(Runner runner, boolean smoke) throws IOException {
    Table table =
        new Table(
            "Building the model and searching, beside Choco. Both visit the same nodes. The target is at most 1.25 times on queens, and 1.1 on the rest.",
            "Instance",
            "Nodes",
            "Cold s",
            "Choco cold s",
            "Times as long",
            "Warm s",
            "Choco warm s",
            "Times as long",
            "Peak MB",
            "Choco MB");
    Table growth =
        new Table(
            "Growth from the smaller size to the larger.",
            "Problem",
            "Nodes",
            "Spacetime",
            "Choco");
    for (Problem problem : PROBLEMS) {
      List<Figures> small =
          race(runner, problem, smoke ? problem.smallest : problem.smaller, table);
      if (!smoke) {
        List<Figures> large = race(runner, problem, problem.larger, table);
        growth.add(
            problem.name,
            (double) nodes(large) / nodes(small),
            large.get(0).warmOrCold() / small.get(0).warmOrCold(),
            large.get(1).warmOrCold() / small.get(1).warmOrCold());
      }
    }
    return table + (smoke ? "" : growth + checking(runner));
  }

  private static List<Figures> race(Runner runner, Problem problem, int size, Table table)
      throws IOException {
    Entrant aion =
        Entrant.aion(
            Runner.ROOT.resolve("examples/spacetime/" + problem.name + ".spacetime"),
            json ->
                Entrant.field("statistics", "nodes").apply(json)
                    + " "
                    + Entrant.field("result", "solutions").apply(json),
            "-Dn=" + size);
    Entrant choco = Entrant.java(ChocoSearch.class, problem.name, "" + size);
    List<Figures> race =
        size == problem.smallest
            ? runner.race(aion.onlyCold(), choco.onlyCold())
            : runner.raceClosely(aion, choco);
    Figures ours = race.get(0);
    Figures peer = race.get(1);
    table.add(
        problem.name + " " + size,
        nodes(race),
        ours.cold(),
        peer.cold(),
        Table.atMost(ours.cold() / peer.cold(), problem.target),
        ours.warm(),
        peer.warm(),
        Table.atMost(ours.warm() / peer.warm(), problem.target),
        ours.megabytes(),
        peer.megabytes());
    return race;
  }

  private static long nodes(List<Figures> race) {
    return Long.parseLong(race.get(0).answer().split(" ")[0]);
  }

  private static String checking(Runner runner) throws IOException {
    Figures check = runner.raceOnce(Entrant.java(Conditionals.class, "30")).get(0).expecting(0);
    Table table =
        new Table(
            "An editor's check of 30 conditionals in parallel. The target is 1 s, warm.",
            "Cold s",
            "Warm s");
    table.add(check.cold(), Table.atMost(check.warm(), 1));
    return table.toString();
  }
}
