package dev.aion.solver.msvl.verification;

import dev.aion.solver.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Looks for an endless counterexample shorter than a known one. A loop of the product may go round
 * the program's own several times, so this tries the program's loops, and keeps for each only its
 * transition profile: between which of the automaton's states it can lead, and whether by way of an
 * accepting one.
 */
final class Shortener {
  private static final int MOST_STEPS = 1_000_000;

  private final Product product;
  private final Cancellation cancellation;
  private final int states;
  private final Map<List<Long>, Profile> profiles = new HashMap<>();
  private Lasso best;
  private int steps;

  private record Stage(int node, Profile profile, int delays) {}

  private final class Profile {
    /**
     * For each state, the set that it reaches; then, for each, the set that it reaches by way of an
     * accepting one.
     */
    final List<Long> rows;

    /** The states from which the automaton accepts the loop repeated for ever. */
    final long winners;

    final Map<Integer, Profile> extensions = new HashMap<>();

    Profile(List<Long> rows) {
      this.rows = rows;
      long[] closure =
          IntStream.range(0, states).mapToLong(state -> rows.get(state) | 1L << state).toArray();
      for (int via = 0; via < states; via++) {
        for (int state = 0; state < states; state++) {
          closure[state] |= (closure[state] >> via & 1) == 0 ? 0 : closure[via];
        }
      }
      long cyclic =
          those(
              state ->
                  (union(rows.get(states + state), other -> closure[other]) >> state & 1) != 0);
      winners = those(state -> (closure[state] & cyclic) != 0);
    }

    Profile then(int label) {
      return extensions.computeIfAbsent(label, this::extend);
    }

    private Profile extend(int label) {
      steps += states;
      long accepting = those(product.automaton::isAccepting);
      List<Long> next = new ArrayList<>();
      for (int row = 0; row < 2 * states; row++) {
        long from =
            row < states ? rows.get(row) : rows.get(row) | rows.get(row - states) & accepting;
        next.add(union(from, state -> set(Arrays.stream(product.next(state, label)))));
      }
      return profiles.computeIfAbsent(next, Profile::new);
    }
  }

  /** Searches at once. The known counterexample may be finite. */
  Shortener(Product product, Lasso known, Cancellation cancellation) {
    this.product = product;
    this.cancellation = cancellation;
    states = Math.min(Long.SIZE, product.automaton.size());
    best = known;
    Profile identity =
        new Profile(
            IntStream.range(0, 2 * states).mapToObj(row -> row < states ? 1L << row : 0).toList());
    for (int node = 0; node < product.space.expanded() && steps < MOST_STEPS; node++) {
      tryLoops(node, identity);
    }
  }

  Lasso best() {
    return best;
  }

  /** Whether every shorter loop was tried. */
  boolean isExhaustive() {
    return steps < MOST_STEPS && states < Long.SIZE;
  }

  private long those(IntPredicate test) {
    return set(IntStream.range(0, states).filter(test));
  }

  private long set(IntStream members) {
    return members
        .filter(state -> state < states)
        .mapToLong(state -> 1L << state)
        .reduce(0, (all, one) -> all | one);
  }

  private static long union(long set, IntToLongFunction image) {
    long union = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      union |= image.applyAsLong(Long.numberOfTrailingZeros(rest));
    }
    return union;
  }

  /** A shortest way to the configuration in one of these states. */
  private Optional<List<Integer>> stem(int node, long allowed) {
    return IntStream.range(0, states)
        .filter(state -> (allowed >> state & 1) != 0)
        .map(state -> product.find(node, state))
        .filter(pair -> pair >= 0)
        .min()
        .stream()
        .mapToObj(product::stem)
        .findFirst();
  }

  private void tryLoops(int start, Profile identity) {
    StateSpace space = product.space;
    int nearest = stem(start, -1).map(List::size).orElse(best.length());
    steps += 1 + nearest / Long.SIZE;
    Map<Stage, Trail> trails = new HashMap<>();
    Deque<Stage> due = new ArrayDeque<>(List.of(new Stage(start, identity, -1)));
    trails.put(due.getFirst(), Trail.NONE);
    while (!due.isEmpty()
        && steps < MOST_STEPS
        && nearest + trails.get(due.getFirst()).length() + 1 < best.length()) {
      cancellation.poll();
      Stage stage = due.remove();
      for (int edge = space.firstEdge(stage.node); edge < space.firstEdge(stage.node + 1); edge++) {
        steps++;
        int label = space.label(edge);
        Stage next =
            new Stage(
                space.target(edge),
                stage.profile.then(label),
                stage.delays & space.labels.get(label).delays());
        Trail trail = trails.get(stage).then(edge);
        if (next.node != StateSpace.END && trails.putIfAbsent(next, trail) == null) {
          due.add(next);
          if (next.node == start && next.delays == 0) {
            stem(start, next.profile.winners)
                .filter(stem -> stem.size() + trail.length() < best.length())
                .ifPresent(stem -> best = Lasso.of(stem, trail.edges()));
          }
        }
      }
    }
  }
}
