package dev.aion.benchmarks.oz;

import com.google.gson.JsonObject;
import dev.aion.benchmarks.Entrant;
import dev.aion.benchmarks.Execution;
import dev.aion.benchmarks.Figures;
import dev.aion.benchmarks.Runner;
import dev.aion.benchmarks.Suite;
import dev.aion.benchmarks.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Queens, Golomb rulers and job shops, beside SWI-Prolog's clpfd and Gecode. */
public final class OzSuite implements Suite {
  private static final double COMPILING_CAP = 120;
  private static final Function<JsonObject, String> OUTPUT = Entrant.field("output");

  /** A problem of one size: Aion's run of it, and the arguments by which a peer is given it. */
  private record Work(String name, Entrant aion, List<String> arguments) {
    Entrant by(String... peer) {
      return Entrant.program(
          Stream.concat(Stream.of(peer), arguments.stream()).toArray(String[]::new));
    }
  }

  @Override
  public String measure(Runner runner, boolean smoke) throws IOException {
    return smoke ? alone(runner) : besideProlog(runner) + besideGecode(runner);
  }

  private static String alone(Runner runner) throws IOException {
    Table table = new Table("The smallest sizes, without peers.", "Problem", "Cold s", "Peak MB");
    List<Work> works =
        List.of(
            work(runner, "pairwise", 6),
            work(runner, "native", 6),
            work(runner, "golomb", 5),
            shop(runner, "native", 3));
    List<Integer> answers = List.of(4, 4, 11, 22);
    for (int at = 0; at < works.size(); at++) {
      Figures ours = runner.race(works.get(at).aion.onlyCold()).get(0).expecting(answers.get(at));
      table.add(works.get(at).name, ours.cold(), ours.megabytes());
    }
    return table.toString();
  }

  private static String besideProlog(Runner runner) throws IOException {
    String program = runner.resource("oz/clpfd.pl").toString();
    Table table = table("clpfd", "Beside SWI-Prolog's clpfd. The target is at most 1.");
    for (Work work :
        List.of(
            work(runner, "pairwise", 11), work(runner, "golomb", 8), shop(runner, "guards", 6))) {
      add(table, work, runner.race(work.aion, work.by("swipl", "-O", program)), 1);
    }
    return table.toString();
  }

  private static String besideGecode(Runner runner) throws IOException {
    String gecode = compileGecode(runner);
    Table table = table("Gecode", "Native propagators beside Gecode. The target is at most 10.");
    Table growth =
        new Table(
            "Growth from the smaller size to the larger, warm.", "From", "To", "Oz", "Gecode");
    for (List<Work> pair :
        List.of(
            List.of(work(runner, "native", 11), work(runner, "native", 13)),
            List.of(work(runner, "golomb", 9), work(runner, "golomb", 10)),
            List.of(shop(runner, "native", 6), shop(runner, "native", 7)))) {
      List<List<Figures>> races = new ArrayList<>();
      for (Work work : pair) {
        races.add(runner.race(work.aion, work.by(gecode)));
        add(table, work, races.get(races.size() - 1), 10);
      }
      growth.add(
          pair.get(0).name,
          pair.get(1).name,
          races.get(1).get(0).warmOrCold() / races.get(0).get(0).warmOrCold(),
          races.get(1).get(1).cold() / races.get(0).get(1).cold());
    }
    return table.toString() + growth;
  }

  private static Table table(String peer, String caption) {
    return new Table(
        caption,
        "Problem",
        "Answer",
        "Cold s",
        "Warm s",
        peer + " s",
        "Times as long, cold",
        "Warm",
        "Peak MB",
        peer + " MB");
  }

  private static void add(Table table, Work work, List<Figures> race, double target) {
    Figures ours = race.get(0);
    Figures peer = race.get(1);
    table.add(
        work.name,
        ours.answer(),
        ours.cold(),
        ours.warm(),
        peer.cold(),
        Table.atMost(ours.cold() / peer.cold(), target),
        Table.atMost(ours.warm() / peer.cold(), target),
        ours.megabytes(),
        peer.megabytes());
  }

  private static Work work(Runner runner, String program, int size) throws IOException {
    Path model = runner.resource("oz/" + program + ".oz");

    boolean ruler = program.equals("golomb");
    return new Work(
        ruler ? "Golomb " + size : "Queens " + size + ", " + program,
        Entrant.aion(model, OUTPUT, "-Dn=" + size),
        List.of(ruler ? program : "queens", "" + size));
  }

  private static Work shop(Runner runner, String way, int size) throws IOException {
    JobShop shop = new JobShop(size);
    Path model =
        runner.model(
            "shop" + size + ".oz", shop.inOz() + Files.readString(runner.resource("oz/shop.oz")));
    return new Work(
        "Job shop " + size + ", " + way,
        Entrant.aion(model, OUTPUT, "-Dway=" + way),
        Stream.concat(Stream.of("shop", "" + size), shop.numbers().stream()).toList());
  }

  private static String compileGecode(Runner runner) throws IOException {
    Path source = runner.resource("oz/gecode.cpp");
    String program = source.resolveSibling("oz-gecode").toString();
    List<String> command = new ArrayList<>(List.of("g++", "-O2", source.toString(), "-o", program));
    Stream.of("search", "int", "kernel", "support").forEach(each -> command.add("-lgecode" + each));
    if (Execution.of(command, COMPILING_CAP).capped()) {
      throw new IOException(command + " did not end");
    }
    return program;
  }
}
