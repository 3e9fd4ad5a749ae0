package dev.aion.dsl.msvl;

import static dev.aion.dsl.msvl.Logic.NIL;
import static dev.aion.dsl.msvl.Logic.and;
import static dev.aion.dsl.msvl.Logic.constrained;
import static dev.aion.dsl.msvl.Logic.length;
import static dev.aion.dsl.msvl.Logic.test;

import dev.aion.dsl.msvl.Logic.At;
import dev.aion.dsl.msvl.Logic.Meaning;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A program over x and y with the values 0 and 1, as text and as its meaning. */
record RandomProgram(String text, Meaning meaning) {
  private static final List<String> NAMES = List.of("x", "y");

  /** One whose models all have that many steps. */
  static RandomProgram of(Random random, int steps) {
    RandomProgram program = compound(random, 3, 0);
    for (int variable = 0; variable < 2; variable++) {
      if (random.nextBoolean()) {
        program =
            new RandomProgram(
                "frame(" + NAMES.get(variable) + ") and " + program.text,
                and(Logic.frame(variable), program.meaning));
      }
    }
    return new RandomProgram(
        "len(" + steps + ") and " + program.text, and(length(steps), program.meaning));
  }

  /**
   * Only the variables from {@code free} on get values at once, so no guard reads its own branch.
   */
  private static RandomProgram compound(Random random, int depth, int free) {
    if (depth == 0 || random.nextInt(8) == 0) {
      return atom(random, free);
    }
    int kind = random.nextInt(16);
    int read = random.nextInt(2);
    int wanted = random.nextInt(2);
    boolean negated = random.nextBoolean();
    String guard = (negated ? "!" : "") + "(" + NAMES.get(read) + " = " + wanted + ")";
    Predicate<At> holds = at -> (at.value(read, 0) == wanted) != negated;
    int inner = kind < 3 ? Math.max(free, read + 1) : free;
    RandomProgram p = compound(random, depth - 1, inner);
    RandomProgram q = compound(random, depth - 1, inner);
    RandomProgram r = compound(random, depth - 1, inner);
    return switch (kind) {
      case 0, 1 ->
          of("if " + guard + " then %s else %s", p, q, Logic.choice(holds, p.meaning, q.meaning));
      case 2 -> of("while " + guard + " do %s", p, q, Logic.loop(holds, p.meaning));
      case 3 -> of("halt(" + guard + ") || %s", p, q, Logic.parallel(Logic.halt(holds), p.meaning));
      case 4 -> of("next(%s)", p, q, Logic.next(p.meaning));
      case 5 -> of("alw(%s)", p, q, Logic.always(p.meaning));
      case 6 ->
          of(
              "keep(%s) and fin(%s)",
              p, q, Logic.always(Logic.choice(at -> at.k() < at.j(), p.meaning, q.meaning)));
      case 7, 8 -> of("%s or %s", p, q, Logic.or(p.meaning, q.meaning));
      case 9 -> of("%s and %s", p, q, and(p.meaning, q.meaning));
      case 10, 11 -> of("%s || %s", p, q, Logic.parallel(p.meaning, q.meaning));
      case 12 ->
          of(
              "(%s, %s) prj " + r.text.replace("%", "%%"),
              p,
              q,
              Logic.projection(p.meaning, q.meaning, r.meaning));
      default -> of("%s; %s", p, q, Logic.chop(p.meaning, q.meaning));
    };
  }

  private static RandomProgram of(
      String pattern, RandomProgram p, RandomProgram q, Meaning meaning) {
    return new RandomProgram("(" + pattern.formatted(p.text, q.text) + ")", meaning);
  }

  private static RandomProgram atom(Random random, int free) {
    int kind = random.nextInt(free < 2 ? 14 : 7);
    int v = kind < 7 ? random.nextInt(2) : free + random.nextInt(2 - free);
    int w = random.nextInt(2);
    int c = random.nextInt(2);
    String name = NAMES.get(v);
    String other = NAMES.get(w);
    return switch (kind) {
      case 0 -> new RandomProgram(c == 0 ? "empty" : "skip", length(c));
      case 1 -> new RandomProgram("true", test(at -> true));
      case 2, 3 ->
          new RandomProgram(name + " := " + c, and(length(1), Logic.assign(v, 1, at -> c)));
      case 4 ->
          new RandomProgram(
              name + " := (" + other + " - 1) % 2",
              and(
                  length(1),
                  Logic.assign(v, 1, at -> at.value(w, 0) == NIL ? NIL : 1 - at.value(w, 0))));
      case 5 ->
          new RandomProgram(
              "next(" + name + ") = " + other,
              and(constrained(v, 1), test(at -> at.value(v, 1) == at.value(w, 0))));
      case 6 ->
          new RandomProgram(
              "await(" + name + " = " + c + ")",
              and(Logic.halt(at -> at.value(v, 0) == c), Logic.frame(v)));
      case 7, 8, 9 -> new RandomProgram(name + " <== " + c, Logic.assign(v, 0, at -> c));
      case 10 -> new RandomProgram(name + " in [0, 1]", constrained(v, 0));
      case 11 ->
          new RandomProgram(
              name + " = prev(" + other + ")",
              and(constrained(v, 0), test(at -> at.value(v, 0) == at.value(w, -1))));
      case 12 -> new RandomProgram("lbf(" + name + ")", Logic.lbf(v));
      default ->
          free > 0
              ? new RandomProgram(
                  "y = " + c, and(constrained(1, 0), test(at -> at.value(1, 0) == c)))
              : new RandomProgram(
                  "(0 <= x <= 1 and 0 <= y <= 1 and 2 * x - y > " + (c - 1) + ")",
                  and(
                      and(constrained(0, 0), constrained(1, 0)),
                      test(at -> 2 * at.value(0, 0) - at.value(1, 0) > c - 1)));
    };
  }

  /** Every sequence of that many steps which the meaning accepts, written as {@link Msvl} does. */
  Set<String> models(int steps) {
    Set<String> models = new TreeSet<>();
    int[][] values = new int[steps + 1][2];
    for (int code = 0; code < Math.pow(9, steps + 1); code++) {
      for (int cell = 0, rest = code; cell < 2 * values.length; cell++, rest /= 3) {
        values[cell / 2][cell % 2] = rest % 3 - 1;
      }
      if (Logic.isModel(meaning, values)) {
        models.add(
            Arrays.stream(values).map(RandomProgram::state).collect(Collectors.joining(" / ")));
      }
    }
    return models;
  }

  private static String state(int[] values) {
    String text =
        IntStream.range(0, 2)
            .filter(v -> values[v] != NIL)
            .mapToObj(v -> NAMES.get(v) + "=" + values[v])
            .collect(Collectors.joining(" "));
    return text.isEmpty() ? "-" : text;
  }
}
