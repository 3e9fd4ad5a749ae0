package dev.aion.benchmarks.qchr;

import static dev.aion.benchmarks.Runner.figure;
import static dev.aion.benchmarks.Runner.median;

import dev.aion.benchmarks.Runner;
import dev.aion.benchmarks.Suite;
import dev.aion.solver.report.TextTable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** CHR programs beside SWI-Prolog, and connect-four beside a program written for it alone. */
public final class QchrSuite implements Suite {
  private static final int REPEATS = 3;
  private static final Path ROOT = Path.of(System.getProperty("aion.root"));

  /** A board, with the failures in Table 2 of Barichard and Stéphan's paper. */
  private record Board(int cols, int rows, long failures) {}

  private static final List<Board> BOARDS =
      List.of(
          new Board(4, 4, 28_818),
          new Board(4, 5, 327_561),
          new Board(5, 4, 5_373_028),
          new Board(5, 5, 120_470_758));

  @Override
  public String measure(Runner runner, boolean smoke) throws IOException {
    return smoke
        ? games(runner, BOARDS.subList(0, 1))
        : programs(runner) + "\n" + games(runner, BOARDS) + "\n" + nim(runner);
  }

  private static String programs(Runner runner) throws IOException {
    TextTable table = new TextTable(List.of("program", "goal", "solve s", "SWI-Prolog s", "ratio"));
    List<Path> programs;
    try (Stream<Path> files = Files.list(ROOT.resolve("dsl.tests/src/test/resources/qchr/bench"))) {
      programs = files.sorted().toList();
    }
    double logarithms = 0;
    for (Path program : programs) {
      String goal = Files.readAllLines(program).get(0).split(": ", 2)[1];
      Runner.Timing ours = runner.run(program, "--goal", goal);
      String timed =
          "get_time(T0), once(("
              + goal
              + ")), get_time(T1), T is T1-T0,"
              + " aggregate_all(count, current_chr_constraint(_), N), format('~f ~d', [T,N])";
      int stored = ours.json().getAsJsonObject("result").getAsJsonArray("store").size();
      double peer =
          peer(List.of("swipl", "-q", "-O", "-g", timed, "-t", "halt", program.toString()), stored);
      double ratio = peer / ours.solveSeconds();
      logarithms += Math.log(ratio);
      table.add(
          List.of(
              program.getFileName().toString(),
              goal,
              figure(ours.solveSeconds()),
              figure(peer),
              figure(ratio)));
    }
    table.add(
        List.of("geometric mean", "", "", "", figure(Math.exp(logarithms / programs.size()))));
    return table.toString();
  }

  private static String games(Runner runner, List<Board> boards) throws IOException {
    TextTable table =
        new TextTable(
            List.of("connect-four", "failures", "solve s", "special-purpose s", "times slower"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    for (Board board : boards) {
      Runner.Timing ours =
          runner.run(
              ROOT.resolve("examples/qchr/connect-four.qchr"),
              "-Dcols=" + board.cols,
              "-Drows=" + board.rows);
      require(
          ours.json().getAsJsonObject("statistics").get("failures").getAsLong(), board.failures);
      double peer =
          peer(
              List.of(
                  java,
                  "-XX:+UseSerialGC",
                  "-Dcols=" + board.cols,
                  "-Drows=" + board.rows,
                  "-cp",
                  ROOT.resolve("benchmarks/target/classes").toString(),
                  ConnectFour.class.getName()),
              board.failures);
      table.add(
          List.of(
              board.cols + "x" + board.rows,
              "" + board.failures,
              figure(ours.solveSeconds()),
              figure(peer),
              figure(ours.solveSeconds() / peer)));
    }
    return table.toString();
  }

  private static String nim(Runner runner) throws IOException {
    Runner.Timing ours =
        runner.run(ROOT.resolve("examples/qchr/nim.qchr"), "-Dheap=1000", "--table");
    if (!ours.json().get("status").getAsString().equals("solved")) {
      throw new IllegalStateException("Nim with 1000 matches gave " + ours.json());
    }
    return "Nim, 1000 matches, tabled: " + figure(ours.solveSeconds()) + " s\n";
  }

  /** The median seconds of a command that prints its seconds and a count. */
  private static double peer(List<String> command, long count) throws IOException {
    double[] seconds = new double[REPEATS];
    for (int at = 0; at < REPEATS; at++) {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      process.getOutputStream().close();
      String[] words =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .strip()
              .split(" ");
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(command + " failed");
      }
      seconds[at] = Double.parseDouble(words[0]);
      require(Long.parseLong(words[1]), count);
    }
    return median(seconds);
  }

  private static void require(long actual, long expected) {
    if (actual != expected) {
      throw new IllegalStateException("A count is " + actual + ", not " + expected);
    }
  }
}
