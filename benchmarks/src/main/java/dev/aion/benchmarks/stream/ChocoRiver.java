package dev.aion.benchmarks.stream;

import dev.aion.benchmarks.Peer;
import java.util.ArrayList;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;

/**
 * The fewest river crossings, by Choco on ever longer horizons. The arguments are n and b. Only odd
 * horizons are tried, since the boat must end on the far side.
 */
public final class ChocoRiver implements Peer {
  @Override
  public String solve(List<String> arguments) {
    int people = Integer.parseInt(arguments.get(0));
    int seats = Integer.parseInt(arguments.get(1));
    int crossings = 1;
    while (!hasPlan(people, seats, crossings)) {
      crossings += 2;
    }
    return Integer.toString(crossings);
  }

  private static boolean hasPlan(int people, int seats, int crossings) {
    Model model = new Model();
    IntVar[] missionaries = model.intVarArray(crossings + 1, 0, people);
    IntVar[] cannibals = model.intVarArray(crossings + 1, 0, people);
    List<IntVar> inOrder = new ArrayList<>();
    for (int time = 0; time <= crossings; time++) {
      IntVar near = missionaries[time];
      near.eq(0).or(near.eq(people), near.eq(cannibals[time])).post();
      inOrder.addAll(List.of(near, cannibals[time]));
    }
    for (int time = 0; time < crossings; time++) {
      int fuller = time + time % 2;
      int emptier = time + 1 - time % 2;
      IntVar[] aboard = model.intVarArray(2, 0, seats);
      model.arithm(missionaries[emptier], "+", aboard[0], "=", missionaries[fuller]).post();
      model.arithm(cannibals[emptier], "+", aboard[1], "=", cannibals[fuller]).post();
      model.sum(aboard, "=", model.intVar(1, seats)).post();
    }
    for (IntVar[] group : List.of(missionaries, cannibals)) {
      model.arithm(group[0], "=", people).post();
      model.arithm(group[crossings], "=", 0).post();
    }
    model.getSolver().setSearch(Search.inputOrderLBSearch(inOrder.toArray(IntVar[]::new)));
    return model.getSolver().solve();
  }
}
