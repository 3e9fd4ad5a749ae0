package dev.aion.benchmarks.stream;

import dev.aion.benchmarks.Peer;
import java.util.ArrayList;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;

/**
 * The fewest river crossings, by Choco on ever longer horizons. The arguments are n and b. Only odd
 * horizons are tried, since the boat must end on the far side.
 *
 * <p>Each time has one variable for the safe near banks, and each crossing is a table. Propagation
 * alone then decides a horizon, where sums over the two groups would need an exponential search.
 */
public final class ChocoRiver implements Peer {
  @Override
  public String solve(List<String> arguments) {
    int people = Integer.parseInt(arguments.get(0));
    int seats = Integer.parseInt(arguments.get(1));
    List<int[]> banks = new ArrayList<>();
    for (int missionaries = 0; missionaries <= people; missionaries++) {
      for (int cannibals = 0; cannibals <= people; cannibals++) {
        if (missionaries == 0 || missionaries == people || missionaries == cannibals) {
          banks.add(new int[] {missionaries, cannibals});
        }
      }
    }
    Tuples trips = new Tuples();
    for (int fuller = 0; fuller < banks.size(); fuller++) {
      for (int emptier = 0; emptier < fuller; emptier++) {
        int missionaries = banks.get(fuller)[0] - banks.get(emptier)[0];
        int cannibals = banks.get(fuller)[1] - banks.get(emptier)[1];
        if (cannibals >= 0 && missionaries + cannibals <= seats) {
          trips.add(fuller, emptier);
        }
      }
    }
    int crossings = 1;
    while (!hasPlan(banks.size(), trips, crossings)) {
      crossings += 2;
    }
    return Integer.toString(crossings);
  }

  private static boolean hasPlan(int bankCount, Tuples trips, int crossings) {
    Model model = new Model();
    IntVar[] banks = model.intVarArray(crossings + 1, 0, bankCount - 1, false);
    model.arithm(banks[0], "=", bankCount - 1).post();
    model.arithm(banks[crossings], "=", 0).post();
    for (int time = 0; time < crossings; time++) {
      model.table(banks[time + time % 2], banks[time + 1 - time % 2], trips).post();
    }
    return model.getSolver().solve();
  }
}
