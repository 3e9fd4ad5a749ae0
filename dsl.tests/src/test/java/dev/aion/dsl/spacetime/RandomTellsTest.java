package dev.aion.dsl.spacetime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aion.dsl.spacetime.RandomConstraint.Meant;
import dev.aion.solver.spacetime.lattice.LMin;
import dev.aion.solver.spacetime.lattice.Truth;
import dev.aion.solver.spacetime.queue.BestFirst;
import dev.aion.solver.spacetime.queue.QueueLR;
import dev.aion.solver.spacetime.queue.QueueRL;
import dev.aion.solver.spacetime.queue.Queueing;
import dev.aion.solver.spacetime.queue.StackLR;
import dev.aion.solver.spacetime.queue.StackRL;
import dev.aion.solver.spacetime.store.ConstraintStore;
import dev.aion.solver.spacetime.store.ValueOrder;
import dev.aion.solver.spacetime.store.VarStore;
import dev.aion.solver.spacetime.store.VariableOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.expression.discrete.relational.ReExpression;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/** A random model, under a random tree whose branches tell things, against brute force. */
class RandomTellsTest {
  private static final int VARIABLES = 3;
  private static final int VALUES = 5;
  private static final int HEIGHT = 3;

  @Property(tries = 400, seed = "20190607", shrinking = ShrinkingMode.OFF)
  void everyQueueFindsTheSolutionsOfEachLeaf(@ForAll long seed) {
    List<String> expected = new Problem(seed).bruteForce();
    List<Function<Problem, Queueing>> queues =
        List.of(
            problem -> new StackLR(),
            problem -> new StackRL(),
            problem -> new QueueLR(),
            problem -> new QueueRL(),
            problem -> new BestFirst(problem.cost));
    for (Function<Problem, Queueing> queue : queues) {
      Problem problem = new Problem(seed);
      assertEquals(expected, problem.search(queue.apply(problem)), problem.root::toString);
    }
    Statistics.collect(expected.isEmpty());
    Statistics.coverage(coverage -> coverage.check(false).percentage(share -> share > 70));
  }

  /** The form is called in the parent, and what it returns is run in the child. */
  private record Tree(
      String path, List<Meant<Supplier<Runnable>>> tells, boolean propagates, List<Tree> children) {
    @Override
    public String toString() {
      return "\n" + path + tells.stream().map(Meant::text).toList() + propagates + children;
    }
  }

  private record Node(
      Tree tree, VarStore.State domains, ConstraintStore.Told told, List<Runnable> bodies) {}

  private static final class Problem {
    private final Random random;
    private final Model model;
    private final IntVar[] variables = new IntVar[VARIABLES];
    private final RandomConstraint drawing;
    private final VarStore domains;
    private final ConstraintStore constraints = new ConstraintStore();
    private final Meant<Supplier<Constraint>> own;
    private final Tree root;
    private final LMin cost = new LMin(Integer.MAX_VALUE);
    private final List<String> found = new ArrayList<>();

    Problem(long seed) {
      random = new Random(seed);
      // Choco's faults with domains of bounds need the check of solutions. Without such domains it
      // is switched off, so that it cannot make up for a propagation that was lost.
      boolean mixed = random.nextBoolean();
      model = mixed ? new Model() : new Model(SettingsBuilder.init().setModelChecker(any -> true));
      Arrays.setAll(
          variables, at -> model.intVar("x" + at, -1, VALUES - 2, mixed && random.nextBoolean()));
      drawing = new RandomConstraint(random, variables);
      own = drawing.factory();
      own.form().get().post();
      domains = new VarStore(variables);
      root = tree("");
    }

    private Tree tree(String path) {
      int children = path.length() == HEIGHT ? 0 : 1 + random.nextInt(3);
      return new Tree(
          path,
          Stream.generate(this::tell).limit(random.nextInt(path.isEmpty() ? 2 : 4)).toList(),
          children == 0 || random.nextInt(4) > 0,
          IntStream.range(0, children).mapToObj(at -> tree(path + at)).toList());
    }

    private Meant<Supplier<Runnable>> tell() {
      int kind = random.nextInt(8);
      if (kind < 3) {
        Meant<ReExpression> told = drawing.relation();
        return new Meant<>(told.text(), () -> () -> constraints.join(told.form()), told.holds());
      }
      if (kind < 6) {
        Meant<Supplier<Constraint>> told = drawing.factory();
        return new Meant<>(
            told.text() + " " + kind, () -> telling(told.form(), kind), told.holds());
      }
      int at = random.nextInt(VARIABLES);
      int value = random.nextInt(VALUES) - 1;
      return kind == 6
          ? new Meant<>(
              "x" + at + " != " + value,
              () -> () -> domains.exclude(variables[at], value),
              values -> values[at] != value)
          : new Meant<>(
              "x" + at + " <= " + value,
              () -> () -> domains.atMost(variables[at], value),
              values -> values[at] <= value);
    }

    /** Makes the constraint in the parent or in the child, or has Java post it in the child. */
    private Runnable telling(Supplier<Constraint> factory, int kind) {
      if (kind == 3) {
        Constraint early = factory.get();
        return () -> constraints.join(early);
      }
      return kind == 4 ? () -> constraints.join(factory.get()) : () -> factory.get().post();
    }

    List<String> bruteForce() {
      enumerate(root, own.holds());
      return found.stream().sorted().toList();
    }

    private void enumerate(Tree tree, Predicate<int[]> above) {
      Predicate<int[]> all = tree.tells.stream().map(Meant::holds).reduce(above, Predicate::and);
      tree.children.forEach(child -> enumerate(child, all));
      for (int code = 0; tree.children.isEmpty() && code < VALUES * VALUES * VALUES; code++) {
        int[] values = {code % VALUES - 1, code / VALUES % VALUES - 1, code / VALUES / VALUES - 1};
        if (all.test(values)) {
          found.add(tree.path + Arrays.toString(values));
        }
      }
    }

    List<String> search(Queueing queue) {
      Queueing.Frontier<Node> open = queue.open();
      for (open.push(children(List.of(root))); !open.isEmpty(); ) {
        Node node = open.pop();
        domains.restore(node.domains);
        constraints.restore(node.told);
        node.bodies.forEach(Runnable::run);
        cost.restore(new LMin(random.nextInt(100)).save());
        Tree tree = node.tree;
        Truth truth = tree.propagates ? constraints.propagate(domains).truth() : Truth.UNKNOWN;
        if (truth != Truth.FALSE && !tree.children.isEmpty()) {
          open.push(children(tree.children));
        } else if (truth == Truth.UNKNOWN) {
          open.push(decisions(tree));
        } else if (truth == Truth.TRUE) {
          assertEquals(ESat.TRUE, model.getSolver().isSatisfied());
          found.add(tree.path + Stream.of(variables).map(IntVar::getValue).toList());
        }
      }
      return found.stream().sorted().toList();
    }

    private List<Node> children(List<Tree> trees) {
      List<List<Runnable>> bodies =
          trees.stream()
              .map(tree -> tree.tells.stream().map(tell -> tell.form().get()).toList())
              .toList();
      VarStore.State state = domains.save();
      return IntStream.range(0, trees.size())
          .mapToObj(at -> new Node(trees.get(at), state, constraints.save(), bodies.get(at)))
          .toList();
    }

    private List<Node> decisions(Tree leaf) {
      IntVar chosen = domains.select(VariableOrder.FIRST_FAIL);
      int member = ValueOrder.MEDIAN.member(chosen);
      VarStore.State state = domains.save();
      return Stream.<Runnable>of(
              () -> domains.assign(chosen, member), () -> domains.exclude(chosen, member))
          .map(body -> new Node(leaf, state, constraints.save(), List.of(body)))
          .toList();
    }
  }
}
