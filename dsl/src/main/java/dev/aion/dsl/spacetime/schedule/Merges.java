package dev.aion.dsl.spacetime.schedule;

import dev.aion.dsl.spacetime.flat.Access;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which {@code space} bodies can end up in the same child. An array has a formula for each index.
 */
final class Merges {
  private final Branching root;
  private final Formulas formulas;
  private final Effort effort;
  private final int reachable;
  private final Map<Branching, int[]> lengths = new IdentityHashMap<>();
  private final Map<Branching, Set<Branching.Body>> bodies = new IdentityHashMap<>();
  private final Map<Branching.Body, List<Access>> accesses = new HashMap<>();

  Merges(Branching root, Circuit circuit, int reachable) {
    this.root = root;
    formulas = circuit.formulas;
    effort = circuit.effort;
    this.reachable = reachable;
  }

  /** Whether two bodies would have to be ordered, but never share a child. */
  boolean areKeptApart(Branching.Body one, Branching.Body other) {
    if (!compete(one, other)) {
      return false;
    }
    Branching common = root;
    while (holder(common, one) == holder(common, other)) {
      common = holder(common, one);
    }
    if (common instanceof Branching.Series) {
      return true;
    }
    int[] first = places(common, one);
    int[] second = places(common, other);
    return IntStream.range(0, first.length)
        .noneMatch(at -> formulas.meet(formulas.and(first[at], second[at]), reachable));
  }

  private boolean compete(Branching.Body one, Branching.Body other) {
    effort.spend(
        Effort.Kind.PAIRS, Math.max(1, (long) accesses(one).size() * accesses(other).size() / 16));
    return accesses(one).stream()
        .anyMatch(
            first ->
                accesses(other).stream()
                    .anyMatch(
                        second ->
                            one.cells
                                    .get(first.variable())
                                    .equals(other.cells.get(second.variable()))
                                && (first.mode() != second.mode()
                                    || first.mode() == Access.Mode.READWRITE)));
  }

  private List<Access> accesses(Branching.Body body) {
    return accesses.computeIfAbsent(
        body, unused -> body.term.free().stream().filter(each -> each.mode().isOrdered()).toList());
  }

  private Branching holder(Branching whole, Branching.Body body) {
    return whole.parts().stream()
        .filter(
            part ->
                bodies
                    .computeIfAbsent(
                        part,
                        unused ->
                            part.leaves().map(Branching.Leaf::body).collect(Collectors.toSet()))
                    .contains(body))
        .findFirst()
        .orElseThrow();
  }

  /** When the sequence has each length. */
  private int[] lengths(Branching branching) {
    if (branching instanceof Branching.Leaf leaf) {
      return new int[] {formulas.not(leaf.wire().formula()), leaf.wire().formula()};
    }
    if (!lengths.containsKey(branching)) {
      int[] total = {Formulas.TRUE};
      for (Branching part : branching.parts()) {
        total =
            combine(
                total,
                lengths(part),
                branching instanceof Branching.Series ? Integer::sum : Math::max);
      }
      lengths.put(branching, total);
    }
    return lengths.get(branching);
  }

  /** When the body is at each position of the sequence. */
  private int[] places(Branching branching, Branching.Body body) {
    if (branching instanceof Branching.Leaf leaf) {
      return new int[] {leaf.wire().formula()};
    }
    Branching holder = holder(branching, body);
    int[] inner = places(holder, body);
    if (branching instanceof Branching.Series) {
      for (int at = 0; branching.parts().get(at) != holder; at++) {
        inner = combine(inner, lengths(branching.parts().get(at)), Integer::sum);
      }
      return inner;
    }
    int[] own = lengths(holder);
    int[] total = lengths(branching);
    int[] places = Arrays.copyOf(inner, total.length - 1);
    for (int last = 0; last < inner.length; last++) {
      int repeated = formulas.and(inner[last], own[last + 1]);
      for (int at = total.length - 2, longer = Formulas.FALSE; at > last; at--) {
        longer = formulas.or(longer, total[at + 1]);
        places[at] = formulas.or(places[at], formulas.and(repeated, longer));
      }
    }
    return places;
  }

  private int[] combine(int[] one, int[] other, IntBinaryOperator index) {
    effort.spend(Effort.Kind.SORTING, (long) one.length * other.length / 16);
    int[] both = new int[index.applyAsInt(one.length - 1, other.length - 1) + 1];
    for (int left = 0; left < one.length; left++) {
      for (int right = 0; right < other.length; right++) {
        int at = index.applyAsInt(left, right);
        both[at] = formulas.or(both[at], formulas.and(one[left], other[right]));
      }
    }
    return both;
  }
}
