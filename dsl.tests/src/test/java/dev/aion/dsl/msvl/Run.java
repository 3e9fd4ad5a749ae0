package dev.aion.dsl.msvl;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A run of the values of x: the stem, and then the loop for ever unless it is empty. */
record Run(List<Integer> stem, List<Integer> loop) {
  static Run of(Random random) {
    boolean finite = random.nextInt(3) == 0;
    return new Run(
        random.ints(finite ? 1 + random.nextInt(6) : random.nextInt(3), 0, 4).boxed().toList(),
        random.ints(finite ? 0 : 1 + random.nextInt(3), 0, 4).boxed().toList());
  }

  boolean isFinite() {
    return loop.isEmpty();
  }

  int size() {
    return stem.size() + loop.size();
  }

  int at(int state) {
    return state < stem.size() ? stem.get(state) : loop.get((state - stem.size()) % loop.size());
  }

  /** The states that are tried as cuts. Formulas as small as the tests' cannot count further. */
  IntStream cuts(int from) {
    return IntStream.range(from, isFinite() ? size() : from + stem.size() + 7 * loop.size() + 4);
  }

  boolean endsAt(int state) {
    return isFinite() && state == size() - 1;
  }

  Run part(int from, int to) {
    return new Run(IntStream.rangeClosed(from, to).mapToObj(this::at).toList(), List.of());
  }

  Run from(int state) {
    int start = Math.max(state, stem.size());
    return new Run(
        stem.subList(Math.min(state, stem.size()), stem.size()),
        IntStream.range(start, start + loop.size()).mapToObj(this::at).toList());
  }

  /** A program that has this one model. */
  String program() {
    return isFinite()
        ? steps(stem.subList(0, size() - 1)) + "x <== " + at(size() - 1) + " and empty"
        : steps(stem) + "while (true) { " + steps(loop) + "}";
  }

  private static String steps(List<Integer> values) {
    return values.stream()
        .map(value -> "x <== " + value + " and skip; ")
        .collect(Collectors.joining());
  }
}
