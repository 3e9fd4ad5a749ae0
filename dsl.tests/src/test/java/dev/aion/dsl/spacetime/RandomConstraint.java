package dev.aion.dsl.spacetime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.expression.discrete.arithmetic.ArExpression;
import org.chocosolver.solver.expression.discrete.relational.ReExpression;
import org.chocosolver.solver.variables.IntVar;

/**
 * Draws constraints, each with its meaning in plain Java. Every helper variable is a function of
 * the model's variables, so helpers add no solutions.
 */
final class RandomConstraint {
  /** Something of Choco's, and the values for which it holds. */
  record Meant<T>(String text, T form, Predicate<int[]> holds) {}

  private record Value(ArExpression form, ToIntFunction<int[]> of) {}

  private final Random random;
  private final Model model;
  private final IntVar[] variables;

  /** Relations share these, as they would share an expression that a field holds. */
  private final List<Value> shared = new ArrayList<>();

  RandomConstraint(Random random, IntVar[] variables) {
    this.random = random;
    this.variables = variables;
    model = variables[0].getModel();
  }

  private Value value(int depth) {
    if (depth == 0) {
      int at = random.nextInt(variables.length);
      return new Value(variables[at], values -> values[at]);
    }
    if (!shared.isEmpty() && random.nextInt(3) == 0) {
      return shared.get(random.nextInt(shared.size()));
    }
    Value a = value(random.nextInt(depth));
    Value b = value(0);
    int k = random.nextInt(3);
    shared.add(
        switch (random.nextInt(7)) {
          case 0 -> new Value(a.form.add(b.form), v -> a.of.applyAsInt(v) + b.of.applyAsInt(v));
          case 1 -> new Value(a.form.mul(b.form), v -> a.of.applyAsInt(v) * b.of.applyAsInt(v));
          case 2 ->
              new Value(
                  a.form.dist(b.form), v -> Math.abs(a.of.applyAsInt(v) - b.of.applyAsInt(v)));
          case 3 ->
              new Value(a.form.max(b.form), v -> Math.max(a.of.applyAsInt(v), b.of.applyAsInt(v)));
          case 4 -> new Value(a.form.abs(), v -> Math.abs(a.of.applyAsInt(v)));
          case 5 -> new Value(a.form.neg(), v -> -a.of.applyAsInt(v));
          default -> new Value(a.form.add(k), v -> a.of.applyAsInt(v) + k);
        });
    return shared.get(shared.size() - 1);
  }

  Meant<ReExpression> relation() {
    Meant<ReExpression> a = comparison();
    Meant<ReExpression> b = comparison();
    return switch (random.nextInt(7)) {
      case 0 -> meant(a.form.or(b.form), a.holds.or(b.holds));
      case 1 -> meant(a.form.imp(b.form), a.holds.negate().or(b.holds));
      case 2 -> meant(a.form.and(b.form).not(), a.holds.and(b.holds).negate());
      default -> a;
    };
  }

  private Meant<ReExpression> comparison() {
    Value a = value(random.nextInt(3));
    Value b = value(random.nextInt(2));
    int k = random.nextInt(5) - 1;
    return switch (random.nextInt(9)) {
      case 0 -> meant(a.form.eq(k), v -> a.of.applyAsInt(v) == k);
      case 1 -> meant(a.form.gt(99), v -> a.of.applyAsInt(v) > 99);
      case 2, 3 -> meant(a.form.ge(k), v -> a.of.applyAsInt(v) >= k);
      case 4, 5 -> meant(a.form.ne(k), v -> a.of.applyAsInt(v) != k);
      case 6 -> meant(a.form.ne(b.form), v -> a.of.applyAsInt(v) != b.of.applyAsInt(v));
      default -> meant(a.form.le(b.form), v -> a.of.applyAsInt(v) <= b.of.applyAsInt(v));
    };
  }

  private static Meant<ReExpression> meant(ReExpression form, Predicate<int[]> holds) {
    return new Meant<>(form.toString(), form, holds);
  }

  /** A call of one of Choco's factories, to be made later, in some node. */
  Meant<Supplier<Constraint>> factory() {
    List<Integer> order = new ArrayList<>(IntStream.range(0, variables.length).boxed().toList());
    Collections.shuffle(order, random);
    int a = order.get(0);
    int b = order.get(1);
    int c = order.get(2);
    IntVar x = variables[a];
    IntVar y = variables[b];
    IntVar z = variables[c];
    IntVar[] all = {x, y, z};
    int k = random.nextInt(4);
    String of = " " + order + " " + k;
    return switch (random.nextInt(9)) {
      case 0 ->
          new Meant<>(
              "max" + of,
              () -> model.max(model.intVar(k, k + 2, true), x, y),
              v -> Math.max(v[a], v[b]) >= k && Math.max(v[a], v[b]) <= k + 2);
      case 1 ->
          new Meant<>(
              "different" + of,
              () -> model.allDifferent(all, "AC"),
              v -> v[a] != v[b] && v[a] != v[c] && v[b] != v[c]);
      case 2 ->
          new Meant<>(
              "or" + of,
              () -> model.or(model.arithm(x, "<", y), model.arithm(z, "=", k)),
              v -> v[a] < v[b] || v[c] == k);
      case 3 ->
          new Meant<>(
              "count" + of,
              () -> model.count(k, all, model.intVar(0, 1)),
              v -> IntStream.of(v[a], v[b], v[c]).filter(each -> each == k).count() <= 1);
      case 4 ->
          new Meant<>(
              "times" + of, () -> model.arithm(x, "*", y, ">=", z), v -> v[a] * v[b] >= v[c]);
      case 5 ->
          new Meant<>(
              "view" + of, () -> model.arithm(model.offset(x, k), ">", y), v -> v[a] + k > v[b]);
      case 6 ->
          new Meant<>(
              "opposite" + of, () -> model.arithm(x, "=", y).getOpposite(), v -> v[a] != v[b]);
      default -> new Meant<>("table" + of, () -> table(x, y, k), v -> isInTable(v[a], v[b], k));
    };
  }

  /** This algorithm is told which values were removed, and does not look for itself. */
  private Constraint table(IntVar x, IntVar y, int k) {
    Tuples rows = new Tuples();
    for (int one = -1; one < 4; one++) {
      for (int other = -1; other < 4; other++) {
        if (isInTable(one, other, k)) {
          rows.add(one, other);
        }
      }
    }
    return model.table(new IntVar[] {x, y}, rows, "CT+");
  }

  private static boolean isInTable(int one, int other, int k) {
    return Math.floorMod(one + 2 * other + k, 5) > 1;
  }
}
