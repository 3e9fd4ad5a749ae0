package dev.aion.benchmarks.spacetime;

import dev.aion.benchmarks.Peer;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;

/** The examples' problems, searched by Choco alone. */
public final class ChocoSearch implements Peer {

  /** Takes a problem and its size. Gives the nodes, the failed ones included, and the solutions. */
  @Override
  public String solve(List<String> arguments) {
    String problem = arguments.get(0);
    int n = Integer.parseInt(arguments.get(1));
    Model model = new Model();
    Solver solver = model.getSolver();
    solver.setSearch(
        switch (problem) {
          case "queens" -> Search.minDomLBSearch(queens(model, n));
          case "golomb" -> Search.inputOrderLBSearch(golomb(model, n));
          default -> Search.inputOrderLBSearch(latin(model, n));
        });
    boolean more = solver.solve() && !problem.equals("latin");
    while (more) {
      more = solver.solve();
    }
    return solver.getNodeCount() + solver.getFailCount() + " " + solver.getSolutionCount();
  }

  private static IntVar[] queens(Model model, int n) {
    IntVar[] rows = model.intVarArray("q", n, 1, n, false);
    for (int slope : new int[] {0, 1, -1}) {
      model
          .allDifferent(
              IntStream.range(0, n)
                  .mapToObj(i -> model.offset(rows[i], slope * i))
                  .toArray(IntVar[]::new),
              "BC")
          .post();
    }
    return rows;
  }

  private static IntVar[] golomb(Model model, int n) {
    IntVar[] a = model.intVarArray("a", n, 0, (2 << n) - 1, true);
    IntVar[] d = model.intVarArray("d", n * (n - 1) / 2, 0, (2 << n) - 1, true);
    model.arithm(a[0], "=", 0).post();
    for (int i = 0, k = 0; i < n - 1; i++) {
      model.arithm(a[i + 1], ">", a[i]).post();
      for (int span = 1; i + span < n; span++, k++) {
        model.arithm(a[i + span], "-", a[i], "=", d[k]).post();
        model.arithm(d[k], ">=", span * (span + 1) / 2).post();
        model.arithm(a[n - 1], "-", d[k], ">=", (n - 1 - span) * (n - span) / 2).post();
      }
    }
    model.allDifferent(d, "BC").post();
    model.arithm(d[0], "<", d[d.length - 1]).post();
    model.setObjective(Model.MINIMIZE, a[n - 1]);
    return a;
  }

  private static IntVar[] latin(Model model, int n) {
    IntVar[][] rows = model.intVarMatrix("c", n, n, 0, n - 1, false);
    IntVar[][] columns = ArrayUtils.transpose(rows);
    for (int at = 0; at < n; at++) {
      model.allDifferent(columns[at], "AC").post();
      model.allDifferent(rows[at], "AC").post();
    }
    return ArrayUtils.flatten(rows);
  }
}
