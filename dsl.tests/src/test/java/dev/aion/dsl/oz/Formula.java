package dev.aion.dsl.oz;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Oz text over the variables A, B and C, with its meaning as plain logic. */
record Formula(String text, Predicate<int[]> holds) {
  static final List<String> NAMES = List.of("A", "B", "C");
  static final int VALUES = 5;

  /** An integer that no finite domain holds. */
  static int outside(Random random) {
    return List.of(-1, -1, -2, -3, 134_217_728, 1_000_000_000).get(random.nextInt(6));
  }

  static String numeral(long number) {
    return Long.toString(number).replace('-', '~');
  }

  /** A random domain with holes for each variable. */
  static Formula domains(Random random) {
    Formula all = new Formula("{FdAllIn [A B C] 0 " + (VALUES - 1) + "}", values -> true);
    for (int holes = random.nextInt(11); holes > 0; holes--) {
      int at = random.nextInt(3);
      int value = random.nextInt(VALUES);
      if (value != at + 1) {
        all =
            all.and(
                new Formula("{FdNec " + NAMES.get(at) + " " + value + "}", v -> v[at] != value));
      }
    }
    return all;
  }

  Formula and(Formula other) {
    return new Formula(text + " " + other.text, holds.and(other.holds));
  }

  /** Every assignment that satisfies it, as {@code A#B#C}. */
  Set<String> models() {
    Set<String> models = new TreeSet<>();
    for (int code = 0; code < VALUES * VALUES * VALUES; code++) {
      int[] v = {code % VALUES, code / VALUES % VALUES, code / VALUES / VALUES};
      if (holds.test(v)) {
        models.add(v[0] + "#" + v[1] + "#" + v[2]);
      }
    }
    return models;
  }

  /** What the machine finds, with the labelling as the oldest or as the newest disjunction. */
  Set<String> solutions(Formula domains, boolean labelsFirst) {
    String body = labelsFirst ? text + " {Label [A B C]}" : "{Label [A B C]} " + text;
    return new TreeSet<>(
        Oz.browsed(
            "{ForAll {All proc {R} A B C in R = A#B#C %s %s end} Browse}"
                .formatted(domains.text, body)));
  }
}
