package dev.aion.benchmarks.msvl;

import com.google.gson.JsonObject;
import dev.aion.benchmarks.Entrant;
import dev.aion.benchmarks.Figures;
import dev.aion.benchmarks.Runner;
import dev.aion.benchmarks.Suite;
import dev.aion.benchmarks.Table;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Constraint states beside one incremental z3, loops beside plain Java, and verification beside
 * Spin.
 */
public final class MsvlSuite implements Suite {
  private static final Function<JsonObject, String> SOLVED = Entrant.field("result", "final", "t");
  private static final Function<JsonObject, String> SUM = Entrant.field("result", "final", "s");

  @Override
  public String measure(Runner runner, boolean smoke) throws IOException {
    return smoke
        ? smallest(runner) + sorting(runner, 20, true) + verification(runner, 2, true)
        : constraints(runner, 1_000)
            + loops(runner, 10_000_000)
            + sorting(runner, 5_000, false)
            + verification(runner, 4, false);
  }

  private static String sorting(Runner runner, int numbers, boolean smoke) throws IOException {
    Entrant ours =
        Entrant.aion(
            runner.resource("msvl/bubble-sort.msvl"),
            Entrant.field("result", "final", "a[" + (numbers - 1) + "]"),
            "-Dn=" + numbers,
            "--max-states=0");
    Entrant peer = Entrant.java(PlainSort.class, "" + numbers);
    List<Figures> race =
        smoke ? runner.race(ours.onlyCold(), peer.onlyCold()) : runner.race(ours, peer);
    Figures aion = race.get(0).expecting(numbers);
    Figures java = race.get(1);
    Table table =
        new Table(
            "Bubble sort of "
                + Table.cell(numbers)
                + " numbers, beside the same steps in Java. Compiling is left out. The target is 10 times as long.",
            "Cold s",
            "Warm s",
            "Java cold s",
            "Java warm s",
            "Times as long, cold",
            "Warm");
    table.add(
        aion.cold(),
        aion.warm(),
        java.cold(),
        java.warm(),
        Table.atMost(aion.cold() / java.cold(), 10),
        Table.atMost(aion.warm() / java.warm(), 10));
    return table.toString();
  }

  /** Spin has no configuration before the first state, and so one less. */
  private static String verification(Runner runner, int processes, boolean smoke)
      throws IOException {
    Entrant ours =
        Entrant.aion(
            runner.resource("msvl/filter.msvl"),
            json -> "" + (json.getAsJsonObject("result").get("configurations").getAsLong() - 1),
            "-Dn=" + processes,
            "--verify=true");
    String caption = "Verifying a filter lock for " + processes + " processes";
    if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .noneMatch(folder -> Files.isExecutable(Path.of(folder, "spin")))) {
      Table table = new Table(caption + ". There is no spin on the PATH to race.", "Cold s");
      table.add(runner.race(ours.onlyCold()).get(0).cold());
      return table.toString();
    }
    List<Figures> race =
        runner.race(
            smoke ? ours.onlyCold() : ours,
            Entrant.program(
                "sh",
                runner.resource("msvl/spin.sh").toString(),
                runner.resource("msvl/filter.pml").toString(),
                "" + processes,
                "8"));
    Figures aion = race.get(0);
    double spin = race.get(1).cold();
    Table table =
        new Table(
            caption
                + ", beside Spin. Compiling is left out of both. The target is 5 times as long.",
            "Configurations",
            "Cold s",
            "Warm s",
            "Spin s",
            "Times as long, cold",
            "Warm",
            "Peak MB");
    table.add(
        Long.valueOf(aion.answer()),
        aion.cold(),
        aion.warm(),
        spin,
        Table.atMost(aion.cold() / spin, 5),
        Table.atMost(aion.warm() / spin, 5),
        aion.megabytes());
    return table.toString();
  }

  private static String smallest(Runner runner) throws IOException {
    Table table = new Table("The smallest sizes.", "Program", "Cold s", "Peer s");
    List<Figures> solving =
        runner.race(solving(runner, "embedded", 5).onlyCold(), incremental(runner, 5));
    table.add("Constraints", solving.get(0).expecting(5).cold(), solving.get(1).cold());
    List<Figures> loops =
        runner.race(
            loop(runner, "loop", 100).onlyCold(),
            loop(runner, "general", 100).onlyCold(),
            Entrant.java(PlainLoop.class, "100").onlyCold());
    table.add("Loop", loops.get(0).cold(), loops.get(2).cold());
    return table.toString();
  }

  private static String constraints(Runner runner, int states) throws IOException {
    List<Figures> race =
        runner.race(
            solving(runner, "embedded", states),
            solving(runner, "z3", states),
            incremental(runner, states));
    List<Figures> tenth =
        runner.raceOnce(
            solving(runner, "embedded", states / 10), solving(runner, "z3", states / 10));
    double peer = race.get(2).expecting(states).cold();
    Table table =
        new Table(
            Table.cell(states)
                + " constraint states, beside one z3 that reads them all from a prepared script, with push and pop. Growth is from a tenth of the states, warm.",
            "Solver",
            "Cold s",
            "Warm s",
            "z3 alone s",
            "Times as long, cold",
            "Warm",
            "Peak MB",
            "z3 MB",
            "Growth");
    for (int at = 0; at < tenth.size(); at++) {
      Figures ours = race.get(at);
      table.add(
          at == 0 ? "Embedded" : "Piped z3",
          ours.cold(),
          ours.warm(),
          peer,
          ours.cold() / peer,
          ours.warm() / peer,
          ours.megabytes(),
          race.get(2).megabytes(),
          ours.warmOrCold() / tenth.get(at).warmOrCold());
    }
    return table.toString();
  }

  private static String loops(Runner runner, int states) throws IOException {
    List<Figures> tenth = loopRace(runner, states / 10);
    List<Figures> race = loopRace(runner, states);
    Figures java = race.get(2);
    Table table =
        new Table(
            Table.cell(states)
                + " plain states in a heap of 64 MB, beside a Java loop over local variables. The target is constant memory. Growth is from a tenth of the states.",
            "Loop",
            "Cold s",
            "Warm s",
            "Java cold s",
            "Java warm s",
            "Times as long, cold",
            "Warm",
            "Peak MB",
            "Growth of time",
            "Of memory");
    for (int at = 0; at < 2; at++) {
      Figures ours = race.get(at);
      table.add(
          at == 0 ? "Globals" : "A local and a constraint",
          ours.cold(),
          ours.warm(),
          java.cold(),
          java.warm(),
          ours.cold() / java.cold(),
          ours.warm() / java.warm(),
          ours.megabytes(),
          ours.warmOrCold() / tenth.get(at).warmOrCold(),
          Table.atMost(ours.megabytes() / tenth.get(at).megabytes(), 1.1));
    }
    return table.toString();
  }

  private static List<Figures> loopRace(Runner runner, int states) throws IOException {
    return runner.raceOnce(
        loop(runner, "loop", states),
        loop(runner, "general", states),
        Entrant.java(PlainLoop.class, "" + states));
  }

  private static Entrant loop(Runner runner, String name, int states) throws IOException {
    return Entrant.aion(
        runner.resource("msvl/" + name + ".msvl"), SUM, "-Dn=" + states, "--memory=64m");
  }

  private static Entrant solving(Runner runner, String solver, int states) throws IOException {
    return Entrant.aion(
        runner.resource("msvl/constraints.msvl"), SOLVED, "-Dn=" + states, "--smt=" + solver);
  }

  private static Entrant incremental(Runner runner, int states) throws IOException {
    return Entrant.program("sh", runner.resource("msvl/incremental.sh").toString(), "" + states);
  }
}
