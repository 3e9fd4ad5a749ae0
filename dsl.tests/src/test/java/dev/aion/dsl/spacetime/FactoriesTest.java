package dev.aion.dsl.spacetime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.aion.solver.spacetime.lattice.Truth;
import dev.aion.solver.spacetime.store.ConstraintStore;
import dev.aion.solver.spacetime.store.VarStore;
import dev.aion.solver.spacetime.store.VariableOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.constraints.extension.TuplesFactory;
import org.chocosolver.solver.constraints.nary.automata.FA.FiniteAutomaton;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Choco's propagators keep state in many ways. Each is told below the root of a breadth-first
 * search, which posts it again for most nodes, and must give the solutions of Choco's own search.
 */
class FactoriesTest {
  private interface Factory extends BiFunction<Model, IntVar[], Constraint> {}

  private record Node(VarStore.State domains, ConstraintStore.Told told, Runnable body) {}

  static Stream<Factory> factories() {
    int[] weights = {3, 1, 0, 2};
    return Stream.concat(
        Stream.of("CT+", "GAC2001", "GAC3rm", "GACSTR+", "STR2+", "MDD+")
            .map(algorithm -> (model, x) -> model.table(x, rows(), algorithm)),
        Stream.<Factory>of(
            (model, x) -> model.allDifferent(x, "BC"),
            (model, x) -> model.circuit(x),
            (model, x) -> model.subCircuit(x, 0, model.intVar(2, 3)),
            (model, x) -> model.regular(x, new FiniteAutomaton("(0|1)*(2|3)*0?")),
            (model, x) -> model.element(x[0], weights, x[1]),
            (model, x) -> model.element(x[0], new IntVar[] {x[2], x[3]}, x[1], 0),
            (model, x) -> model.inverseChanneling(x, model.intVarArray(4, 0, 3)),
            (model, x) -> model.globalCardinality(x, weights, model.intVarArray(4, 0, 2), true),
            (model, x) -> model.nValues(x, model.intVar(2, 3)),
            (model, x) -> model.among(x[0], x, new int[] {1, 2}),
            (model, x) -> model.scalar(x, weights, "=", 7),
            (model, x) ->
                model.binPacking(x, new int[] {1, 2, 2, 1}, model.intVarArray(4, 0, 3), 0),
            (model, x) -> model.lexLess(new IntVar[] {x[1], x[0]}, new IntVar[] {x[2], x[3]}),
            (model, x) -> model.sort(x, model.intVarArray(4, 0, 2)),
            (model, x) -> model.max(x[1], new IntVar[] {x[0], x[2], x[3]}),
            (model, x) -> model.div(x[0], x[1], x[2]),
            (model, x) -> model.mod(x[0], x[1], x[2]),
            (model, x) -> model.not(model.allDifferent(x)),
            (model, x) ->
                model.cumulative(
                    Stream.of(x).map(start -> new Task(start, 2)).toArray(Task[]::new),
                    model.intVarArray(4, 1, 1),
                    model.intVar(2))));
  }

  private static Tuples rows() {
    int[] all = {0, 1, 2, 3};
    return TuplesFactory.generateTuples(
        row -> Math.floorMod(Arrays.hashCode(row), 7) < 2, true, all, all, all, all);
  }

  private static String values(IntVar[] variables) {
    return Stream.of(variables).map(IntVar::getValue).toList().toString();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("factories")
  void aToldConstraintSurvivesRecomputation(Factory factory) {
    Model model = new Model();
    IntVar[] x = model.intVarArray("x", 4, 0, 3);
    factory.apply(model, x).post();
    List<String> expected = new ArrayList<>();
    while (model.getSolver().solve()) {
      expected.add(values(x));
    }
    assertFalse(expected.isEmpty());
    assertEquals(expected.stream().sorted().toList(), search(factory));
  }

  private static List<String> search(Factory factory) {
    Model model = new Model();
    IntVar[] x = model.intVarArray("x", 4, 0, 3);
    VarStore domains = new VarStore(x);
    ConstraintStore constraints = new ConstraintStore();
    List<String> found = new ArrayList<>();
    Deque<Node> open = new ArrayDeque<>();
    open.add(new Node(domains.save(), constraints.save(), () -> {}));
    for (int visits = 0; !open.isEmpty(); visits++) {
      Node node = open.remove();
      domains.restore(node.domains);
      constraints.restore(node.told);
      node.body.run();
      if (visits == 1 || visits == 2) {
        constraints.join(factory.apply(model, x));
      }
      Truth truth = constraints.propagate(domains).truth();
      if (truth == Truth.TRUE) {
        found.add(values(x));
      } else if (truth == Truth.UNKNOWN) {
        IntVar chosen = domains.select(VariableOrder.INPUT_ORDER);
        int least = chosen.getLB();
        VarStore.State state = domains.save();
        open.add(new Node(state, constraints.save(), () -> domains.assign(chosen, least)));
        open.add(new Node(state, constraints.save(), () -> domains.exclude(chosen, least)));
      }
    }
    return found.stream().sorted().toList();
  }
}
