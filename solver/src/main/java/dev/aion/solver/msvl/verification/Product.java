package dev.aion.solver.msvl.verification;

import dev.aion.solver.Cancellation;
import dev.aion.solver.collect.IntList;
import dev.aion.solver.msvl.logic.Refuter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The pairs of a configuration and an automaton's state that runs reach, numbered breadth first.
 */
final class Product {
  private static final int PAGE = 1 << 10;

  final StateSpace space;
  final Refuter automaton;

  private final Cancellation cancellation;
  private final IntList nodes = new IntList();
  private final IntList states = new IntList();
  private final IntList parents = new IntList();
  private final IntList arrivals = new IntList();

  /** By state: in pages, each configuration's pair plus one. */
  private final List<int[][]> numbers = new ArrayList<>();

  /** By state and label: the next states. */
  private final List<int[][]> moves = new ArrayList<>();

  private Optional<Lasso> finite = Optional.empty();
  private boolean accepts;

  /** Takes an edge of the state space, and the pair to which it leads. */
  private interface Arrow {
    void to(int edge, int pair);
  }

  /**
   * A point in the search for a loop: the pair, and the obligations that have been open all the
   * way.
   */
  private record Stage(int pair, int open) {}

  Product(StateSpace space, Refuter automaton, Cancellation cancellation) {
    this.space = space;
    this.automaton = automaton;
    this.cancellation = cancellation;
    pair(0, 0, -1, -1);
    for (int pair = 0; pair < nodes.size(); pair++) {
      accepts |= automaton.isAccepting(states.get(pair));
      follow(pair, (edge, target) -> {});
    }
  }

  int[] next(int state, int label) {
    while (moves.size() <= state) {
      moves.add(new int[space.labels.size()][]);
    }
    int[][] known = moves.get(state);
    if (known[label] == null) {
      known[label] = automaton.next(state, space.labels.get(label).truths());
    }
    return known[label];
  }

  private int[] page(int node, int state) {
    while (numbers.size() <= state) {
      numbers.add(new int[space.size() / PAGE + 1][]);
    }
    int[][] pages = numbers.get(state);
    if (pages[node / PAGE] == null) {
      pages[node / PAGE] = new int[Math.min(PAGE, space.size())];
    }
    return pages[node / PAGE];
  }

  /** The pair's number; negative if no run reaches it. */
  int find(int node, int state) {
    return page(node, state)[node % PAGE] - 1;
  }

  private int pair(int node, int state, int parent, int edge) {
    int[] page = page(node, state);
    if (page[node % PAGE] == 0) {
      nodes.add(node);
      states.add(state);
      parents.add(parent);
      arrivals.add(edge);
      page[node % PAGE] = nodes.size();
    }
    return page[node % PAGE] - 1;
  }

  private void follow(int pair, Arrow arrow) {
    cancellation.poll();
    int state = states.get(pair);
    int end = space.firstEdge(nodes.get(pair) + 1);
    for (int edge = space.firstEdge(nodes.get(pair)); edge < end; edge++) {
      if (space.target(edge) != StateSpace.END) {
        for (int next : next(state, space.label(edge))) {
          arrow.to(edge, pair(space.target(edge), next, pair, edge));
        }
      } else if (finite.isEmpty()
          && automaton.acceptsEnd(state, space.labels.get(space.label(edge)).truths())) {
        List<Integer> edges = stem(pair);
        edges.add(edge);
        finite = Optional.of(Lasso.of(edges, List.of()));
      }
    }
  }

  /** The edges of a shortest way to the pair. */
  List<Integer> stem(int pair) {
    List<Integer> edges = new ArrayList<>();
    for (int at = pair; at > 0; at = parents.get(at)) {
      edges.add(arrivals.get(at));
    }
    Collections.reverse(edges);
    return edges;
  }

  /** A shortest finite model that the automaton accepts. */
  Optional<Lasso> finite() {
    return finite;
  }

  /**
   * A bit for each obligation that the edge leaves open. A fair loop leaves none open all the way
   * round.
   */
  private int open(int pair, int edge) {
    return space.labels.get(space.label(edge)).delays() << 1
        | (automaton.isAccepting(states.get(pair)) ? 0 : 1);
  }

  /**
   * An endless model that the automaton accepts: the way to the nearest fair component, and a loop
   * in it.
   */
  Optional<Lasso> endless() {
    if (!accepts) {
      return Optional.empty();
    }
    IntList firsts = new IntList();
    IntList targets = new IntList();
    for (int pair = 0; pair < nodes.size(); pair++) {
      firsts.add(targets.size());
      follow(pair, (edge, target) -> targets.add(target));
    }
    firsts.add(targets.size());
    int[] components = Components.of(firsts, targets, cancellation);
    int[] open = new int[nodes.size()];
    Arrays.fill(open, -1);
    for (int pair = 0; pair < nodes.size(); pair++) {
      int source = pair;
      follow(
          pair,
          (edge, target) ->
              open[components[source]] &=
                  components[target] == components[source] ? open(source, edge) : -1);
    }
    return IntStream.range(0, nodes.size())
        .filter(pair -> open[components[pair]] == 0)
        .mapToObj(pair -> Lasso.of(stem(pair), loop(pair, components)))
        .findFirst();
  }

  private List<Integer> loop(int start, int[] components) {
    Stage goal = new Stage(start, 0);
    Map<Stage, Trail> trails = new HashMap<>();
    Deque<Stage> due = new ArrayDeque<>(List.of(new Stage(start, -1)));
    trails.put(due.getFirst(), Trail.NONE);
    while (!trails.containsKey(goal)) {
      Stage stage = due.remove();
      follow(
          stage.pair,
          (edge, target) -> {
            Stage next = new Stage(target, stage.open & open(stage.pair, edge));
            if (components[target] == components[start]
                && trails.putIfAbsent(next, trails.get(stage).then(edge)) == null) {
              due.add(next);
            }
          });
    }
    return trails.get(goal).edges();
  }
}
