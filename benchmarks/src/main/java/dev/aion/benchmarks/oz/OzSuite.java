package dev.aion.benchmarks.oz;

import static dev.aion.benchmarks.Runner.figure;
import static dev.aion.benchmarks.Runner.median;

import dev.aion.benchmarks.Runner;
import dev.aion.benchmarks.Suite;
import dev.aion.solver.report.TextTable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** All solutions of queens, beside SWI-Prolog's clpfd and Gecode. A smoke run has no peers. */
public final class OzSuite implements Suite {
  private static final int PEER_RUNS = 3;

  private record Size(int queens, int solutions) {}

  @Override
  public String measure(Runner runner, boolean smoke) throws IOException {
    if (smoke) {
      Size size = new Size(6, 4);
      return "pairwise "
          + figure(solve(runner, "pairwise", size))
          + " s, native "
          + figure(solve(runner, "native", size))
          + " s\n";
    }
    String prolog = runner.resource("oz/queens.pl").toString();
    String gecode = compileGecode(runner);
    TextTable table =
        new TextTable(List.of("program", "queens", "solve s", "peer", "peer s", "times as long"));
    Size eleven = new Size(11, 2_680);
    table.add(row(runner, "pairwise", eleven, "clpfd", List.of("swipl", prolog)));
    for (Size size : List.of(eleven, new Size(13, 73_712))) {
      table.add(row(runner, "native", size, "Gecode", List.of(gecode)));
    }
    return table.toString();
  }

  private static List<String> row(
      Runner runner, String program, Size size, String peer, List<String> command)
      throws IOException {
    double ours = solve(runner, program, size);
    double[] runs = new double[PEER_RUNS];
    for (int at = 0; at < runs.length; at++) {
      String[] answer =
          output(Stream.concat(command.stream(), Stream.of("" + size.queens)).toList())
              .split("\\s");
      require(answer[0], size);
      runs[at] = Double.parseDouble(answer[1]);
    }
    double theirs = median(runs);
    return List.of(
        program, "" + size.queens, figure(ours), peer, figure(theirs), figure(ours / theirs));
  }

  private static double solve(Runner runner, String program, Size size) throws IOException {
    Runner.Timing timing =
        runner.run(runner.resource("oz/" + program + ".oz"), "-Dn=" + size.queens);
    require(timing.json().get("output").getAsString().strip(), size);
    return timing.solveSeconds();
  }

  private static void require(String count, Size size) {
    if (!count.equals("" + size.solutions)) {
      throw new IllegalStateException(size.queens + " queens do not have " + count + " solutions");
    }
  }

  private static String compileGecode(Runner runner) throws IOException {
    Path source = runner.resource("oz/queens.cpp");
    String program = source.resolveSibling("oz-gecode").toString();
    List<String> command = new ArrayList<>(List.of("g++", "-O2", source.toString(), "-o", program));
    for (String library : List.of("search", "int", "kernel", "support")) {
      command.add("-lgecode" + library);
    }
    output(command);
    return program;
  }

  private static String output(List<String> command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(command + " gave " + text);
    }
    return text;
  }
}
