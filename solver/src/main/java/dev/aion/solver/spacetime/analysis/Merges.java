package dev.aion.solver.spacetime.analysis;

import dev.aion.solver.spacetime.model.Access;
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
 * Which {@code space} bodies can end up in the same child. How many branches a part has, and where
 * a body stands among them, depend on the path. So each such number is an array, whose element
 * {@code n} is the formula for the paths on which it is {@code n}.
 */
final class Merges {
  private final Branching root;
  private final Bdd bdd;
  private final Effort effort;
  private final int reachable;
  private final Lengths lengths = new Lengths();
  private final Map<Branching, Set<Branching.Body>> bodies = new IdentityHashMap<>();
  private final Map<Branching.Body, List<Access>> accesses = new HashMap<>();

  Merges(Branching root, Circuit circuit, int reachable) {
    this.root = root;
    bdd = circuit.bdd;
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
    int[] first = common.accept(new Positions(one));
    int[] second = common.accept(new Positions(other));
    return IntStream.range(0, first.length)
        .noneMatch(at -> bdd.meet(bdd.and(first[at], second[at]), reachable));
  }

  /** Whether they use one cell in ways that need an order. */
  private boolean compete(Branching.Body one, Branching.Body other) {
    effort.spend(
        Effort.Kind.PAIRS, Math.max(1, (long) accesses(one).size() * accesses(other).size() / 16));
    for (Access first : accesses(one)) {
      for (Access second : accesses(other)) {
        if (one.cells.get(first.variable()).equals(other.cells.get(second.variable()))
            && (first.mode() != second.mode() || first.mode() == Access.Mode.READWRITE)) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Access> accesses(Branching.Body body) {
    return accesses.computeIfAbsent(
        body, unused -> body.term.free().stream().filter(each -> each.mode().isOrdered()).toList());
  }

  /** The part of the whole that has the body in it. */
  private Branching holder(Branching whole, Branching.Body body) {
    return whole.parts().stream()
        .filter(part -> bodies(part).contains(body))
        .findFirst()
        .orElseThrow();
  }

  private Set<Branching.Body> bodies(Branching part) {
    return bodies.computeIfAbsent(
        part, unused -> part.leaves().map(Branching.Leaf::body).collect(Collectors.toSet()));
  }

  /** How many branches a part has. */
  private final class Lengths implements Branching.Visitor<int[]> {
    private final Map<Branching, int[]> known = new IdentityHashMap<>();

    @Override
    public int[] leaf(Branching.Leaf leaf) {
      return new int[] {bdd.not(leaf.wire().formula()), leaf.wire().formula()};
    }

    @Override
    public int[] series(Branching.Series series) {
      return fold(series, Integer::sum);
    }

    @Override
    public int[] merge(Branching.Merge merge) {
      return fold(merge, Math::max);
    }

    private int[] fold(Branching whole, IntBinaryOperator operator) {
      if (!known.containsKey(whole)) {
        int[] total = {Bdd.TRUE};
        for (Branching part : whole.parts()) {
          total = combine(total, part.accept(this), operator);
        }
        known.put(whole, total);
      }
      return known.get(whole);
    }
  }

  /** Where one body stands among the branches of a part that has it. */
  private final class Positions implements Branching.Visitor<int[]> {
    private final Branching.Body body;

    Positions(Branching.Body body) {
      this.body = body;
    }

    @Override
    public int[] leaf(Branching.Leaf leaf) {
      return new int[] {leaf.wire().formula()};
    }

    /** The parts before its own push it to the right. */
    @Override
    public int[] series(Branching.Series series) {
      Branching own = holder(series, body);
      int[] positions = own.accept(this);
      for (int at = 0; series.parts().get(at) != own; at++) {
        positions = combine(positions, series.parts().get(at).accept(lengths), Integer::sum);
      }
      return positions;
    }

    /** It keeps its position, and if it is its arm's last it also fills all later ones. */
    @Override
    public int[] merge(Branching.Merge merge) {
      Branching arm = holder(merge, body);
      int[] inArm = arm.accept(this);
      int[] armLength = arm.accept(lengths);
      int[] length = merge.accept(lengths);
      int[] positions = Arrays.copyOf(inArm, length.length - 1);
      for (int last = 0; last < inArm.length; last++) {
        int endsArm = bdd.and(inArm[last], armLength[last + 1]);
        int exists = Bdd.FALSE;
        for (int later = positions.length - 1; later > last; later--) {
          exists = bdd.or(exists, length[later + 1]);
          positions[later] = bdd.or(positions[later], bdd.and(endsArm, exists));
        }
      }
      return positions;
    }
  }

  /** Applies the operator to two numbers, on all paths at once. */
  private int[] combine(int[] one, int[] other, IntBinaryOperator index) {
    effort.spend(Effort.Kind.SORTING, (long) one.length * other.length / 16);
    int[] both = new int[index.applyAsInt(one.length - 1, other.length - 1) + 1];
    for (int left = 0; left < one.length; left++) {
      for (int right = 0; right < other.length; right++) {
        int at = index.applyAsInt(left, right);
        both[at] = bdd.or(both[at], bdd.and(one[left], other[right]));
      }
    }
    return both;
  }
}
