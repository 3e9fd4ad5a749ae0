package dev.aion.benchmarks.msvl;

import static dev.aion.benchmarks.Runner.figure;
import static dev.aion.benchmarks.Runner.median;

import dev.aion.benchmarks.Runner;
import dev.aion.benchmarks.Suite;
import dev.aion.solver.report.TextTable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A framed loop beside plain Java, and constraint states beside one z3 process for each. */
public final class MsvlSuite implements Suite {
  private static final String SCRIPT =
      """
      (set-logic QF_LIA)
      (declare-fun a () Int) (declare-fun b () Int) (declare-fun c () Int)
      (assert (and (<= 0 a 100) (<= 0 b 100) (<= 0 c 100) (distinct a b c)))
      (assert (and (= (+ a b c) %d) (>= (div a 3) %d) (= (mod b 7) %d)))
      (check-sat)
      (get-value (a b c))
      """;

  @Override
  public String measure(Runner runner, boolean smoke) throws IOException {
    return loop(runner, smoke ? 10_000 : 10_000_000)
        + "\n"
        + constraints(runner, smoke ? 5 : 1_000);
  }

  private static TextTable loop(Runner runner, int states) throws IOException {
    Runner.Timing timing =
        runner.run(runner.resource("msvl/loop.msvl"), "-Dn=" + states, "--memory", "256m");
    timing.expect("stateCount", states);
    long sum =
        timing.json().getAsJsonObject("result").getAsJsonObject("final").get("s").getAsLong();
    double[] seconds = new double[5];
    for (int at = 0; at < seconds.length; at++) {
      long start = System.nanoTime();
      if (plainLoop(states) != sum) {
        throw new IllegalStateException("The sum " + sum + " is wrong");
      }
      seconds[at] = (System.nanoTime() - start) / 1e9;
    }
    double plain = median(seconds);
    TextTable table = new TextTable(List.of("states", "solve s", "plain Java s", "times as long"));
    table.add(
        List.of(
            "" + states,
            figure(timing.solveSeconds()),
            figure(plain),
            figure(timing.solveSeconds() / plain)));
    return table;
  }

  private static long plainLoop(int states) {
    Map<String, Long> state = new HashMap<>(Map.of("i", 1L, "s", 0L, "k", 3L));
    while (state.get("i") < states) {
      Map<String, Long> next = new HashMap<>();
      next.put("s", state.get("s") + state.get("i") * state.get("k"));
      next.put("i", state.get("i") + 1);
      next.put("k", state.get("k"));
      state = next;
    }
    return state.get("s");
  }

  private static TextTable constraints(Runner runner, int states) throws IOException {
    long start = System.nanoTime();
    for (int t = 0; t < states; t++) {
      Path script =
          runner.model(
              "state.smt2", String.format(Locale.ROOT, SCRIPT, 100 + t % 50, t % 11, t % 7));
      Process z3 = new ProcessBuilder("z3", script.toString()).start();
      String answer = new String(z3.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (z3.onExit().join().exitValue() != 0 || !answer.startsWith("sat")) {
        throw new IllegalStateException("z3 answered " + answer);
      }
    }
    double separate = (System.nanoTime() - start) / 1e9;
    TextTable table =
        new TextTable(List.of("solver", "states", "solve s", "z3 per state s", "times as fast"));
    Path model = runner.resource("msvl/constraints.msvl");
    for (String solver : List.of("embedded", "z3")) {
      Runner.Timing timing = runner.run(model, "-Dn=" + states, "--smt", solver);
      timing.expect("stateCount", states + 1);
      table.add(
          List.of(
              solver,
              "" + states,
              figure(timing.solveSeconds()),
              figure(separate),
              figure(separate / timing.solveSeconds())));
    }
    return table;
  }
}
