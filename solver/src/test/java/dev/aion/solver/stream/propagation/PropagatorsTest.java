package dev.aion.solver.stream.propagation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.aion.solver.Cancellation;
import dev.aion.solver.stream.model.Interval;
import dev.aion.solver.stream.model.Operator;
import dev.aion.solver.stream.model.Table;
import dev.aion.solver.stream.model.Term;
import dev.aion.solver.stream.model.Terms;
import dev.aion.solver.stream.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each propagator against brute force: no solution is lost, and fixed operands fix the result. */
class PropagatorsTest {
  private static final List<Operator> OPERATORS =
      Arrays.stream(Operator.values())
          .filter(
              each -> !each.isTemporal() && each != Operator.CONSTANT && each != Operator.VARIABLE)
          .toList();
  private static final long[] CELLS = {4, -1, 0, 2, 2, -3};
  private static final Table TABLE = new Table("t", List.of(2, 3), CELLS);

  private static long meaning(Operator operator, long a, long b, long c) {
    return switch (operator) {
      case CELL -> a >= 0 && a < 2 && b >= 0 && b < 3 ? CELLS[(int) (a * 3 + b)] : -3;
      case SUM -> a - b + c;
      case NEGATE -> -a;
      case MULTIPLY -> a * b;
      case DIVIDE -> b == 0 ? 0 : a / b;
      case REMAINDER -> b == 0 ? 0 : a % b;
      case ABS -> Math.abs(a);
      case NOT -> a == 0 ? 1 : 0;
      case AND -> a == 0 || b == 0 ? 0 : c;
      case OR -> a != 0 || b != 0 ? 1 : c;
      case EQ -> a == b ? 1 : 0;
      case NE -> a != b ? 1 : 0;
      case LT -> a < b ? 1 : 0;
      case LE -> a <= b ? 1 : 0;
      case GT -> a > b ? 1 : 0;
      case GE -> a >= b ? 1 : 0;
      case IF -> a != 0 ? b : c;
      default -> throw new AssertionError(operator);
    };
  }

  private static Term term(Terms terms, Operator operator, Term a, Term b, Term c) {
    return switch (operator) {
      case CELL -> terms.cell(TABLE, List.of(a, b));
      case SUM -> terms.apply(operator, a, terms.apply(Operator.NEGATE, b), c);
      case NEGATE, ABS, NOT -> terms.apply(operator, a);
      case AND, OR, IF -> terms.apply(operator, a, b, c);
      default -> terms.apply(operator, a, b);
    };
  }

  private static List<long[]> points(List<Variable> variables) {
    List<long[]> points = List.of(new long[0]);
    for (Variable variable : variables) {
      List<long[]> longer = new ArrayList<>();
      for (long[] point : points) {
        for (long value = variable.alphabet().low(); value <= variable.alphabet().high(); value++) {
          longer.add(LongStream.concat(Arrays.stream(point), LongStream.of(value)).toArray());
        }
      }
      points = longer;
    }
    return points;
  }

  private static Variable variable(long low, long high) {
    return new Variable("x", new Interval(low, high), Variable.Role.OUTPUT);
  }

  /** Fixes the nodes one by one, in a random order, propagating after each. */
  private static boolean admits(Store store, int[] nodes, long[] point, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, nodes.length).boxed().toList());
    Collections.shuffle(order, random);
    return order.stream()
        .allMatch(at -> store.narrow(nodes[at], point[at], point[at]) && store.propagate());
  }

  @Property(seed = "2", tries = 20_000)
  void anOperationAdmitsExactlyThePointsWhoseValueIsInRange(@ForAll Random random) {
    Operator operator = OPERATORS.get(random.nextInt(OPERATORS.size()));
    List<Variable> variables =
        random.longs(3, -6, 4).mapToObj(low -> variable(low, low + random.nextInt(6))).toList();
    // An operand may stand twice.
    int second = random.nextInt(4) == 0 ? 0 : 1;
    Terms terms = new Terms();
    List<Term> leaves = variables.stream().map(terms::variable).toList();
    Network network = new Network(Cancellation.NEVER);
    int result =
        network.node(term(terms, operator, leaves.get(0), leaves.get(second), leaves.get(2)));
    int[] nodes = variables.stream().mapToInt(network::node).toArray();
    Store store = network.start().orElseThrow();
    long least = random.nextInt(-5, 4);
    Interval wanted = new Interval(least, least + random.nextInt(6));
    boolean consistent = store.narrow(result, wanted.low(), wanted.high()) && store.propagate();
    int mark = store.mark();
    for (long[] point : points(variables)) {
      long value = meaning(operator, point[0], point[second], point[2]);
      String where = operator + " " + Arrays.toString(point) + " in " + wanted;
      assertEquals(
          wanted.contains(value), consistent && admits(store, nodes, point, random), where);
      if (wanted.contains(value)) {
        assertEquals(List.of(value, value), List.of(store.low(result), store.high(result)), where);
      }
      store.undo(mark);
    }
  }

  @Property(seed = "3", tries = 150)
  void aFamilyOfClausesAdmitsExactlyItsModels(@ForAll Random random) {
    List<Variable> variables = List.of(variable(-2, 4), variable(0, 5), variable(1, 6));
    List<Operator> comparisons = OPERATORS.stream().filter(Operator::isComparison).toList();
    Terms terms = new Terms();
    List<Term> clauses = new ArrayList<>();
    Predicate<long[]> holds = point -> true;
    for (int count = 0; count < 80; count++) {
      long x = random.nextInt(-2, 5);
      long y = random.nextInt(6);
      long z = random.nextInt(2, 6);
      Operator test = comparisons.get(random.nextInt(6));
      Term guard =
          terms.apply(
              Operator.AND,
              terms.apply(Operator.EQ, terms.variable(variables.get(0)), terms.constant(x)),
              terms.apply(Operator.EQ, terms.constant(y), terms.variable(variables.get(1))));
      Term body = terms.apply(test, terms.constant(z), terms.variable(variables.get(2)));
      clauses.add(
          count % 2 == 0
              ? terms.apply(Operator.OR, terms.not(guard), body)
              : terms.apply(Operator.LE, guard, body));
      holds = holds.and(at -> at[0] != x || at[1] != y || meaning(test, z, at[2], 0) == 1);
    }
    Set<Variable> given = Set.of(variables.get(random.nextInt(3)));
    assertFalse(Families.of(clauses, given, Cancellation.NEVER).isEmpty());
    Network network = new Network(Cancellation.NEVER);
    network.require(clauses, given);
    int[] nodes = variables.stream().mapToInt(network::node).toArray();
    Store store = network.start().orElseThrow();
    int mark = store.mark();
    for (long[] point : points(variables)) {
      assertEquals(holds.test(point), admits(store, nodes, point, random), Arrays.toString(point));
      store.undo(mark);
    }
  }
}
