package dev.aion.solver.stream.automaton;

import dev.aion.solver.Cancellation;
import dev.aion.solver.collect.IntList;
import java.util.BitSet;

/**
 * Finds a solution with as few instants as possible in its stem and loop together.
 *
 * <p>A stream may repeat before its run does, and finding the shortest such stream is hard in
 * general. So the shortest cycle of the automaton and the earliest constant ending are found
 * exactly, and all other endings are then tried, shortest first, for a bounded effort.
 */
public final class Witness {
  private static final long EFFORT = 10_000;

  private final Automaton automaton;
  private final Automaton unmerged;
  private final Cancellation cancellation;
  private final int[] sources;
  private final int[] parentEdge;
  private final int[] distance;
  private final int[] seenIn;
  private int stamp;
  private long effort = EFFORT;
  private Lasso best;
  private long bestGoalTime;

  private Witness(Automaton automaton, Automaton unmerged, Cancellation cancellation) {
    this.automaton = automaton;
    this.unmerged = unmerged;
    this.cancellation = cancellation;
    sources = automaton.sources();
    parentEdge = new int[automaton.stateCount()];
    distance = new int[parentEdge.length];
    seenIn = new int[parentEdge.length];
    // States are numbered breadth first, so each is first entered by its edge in that tree.
    for (int edge = 0, reached = 1; edge < sources.length; edge++) {
      if (automaton.target[edge] == reached) {
        parentEdge[reached] = edge;
        distance[reached++] = distance[sources[edge]] + 1;
      }
    }
  }

  /**
   * Of equally short solutions, it prefers one that meets its {@code until} goals early.
   *
   * @param unmerged the automaton before minimising, which accepts just when the goals are met
   */
  public static Lasso shortest(Automaton minimal, Automaton unmerged, Cancellation cancellation) {
    Witness witness = new Witness(minimal, unmerged, cancellation);
    witness.tryCycles();
    witness.tryConstantEndings();
    for (int length = 2; length <= witness.best.length() && witness.effort > 0; length++) {
      witness.tryEndings(length);
    }
    return witness.best;
  }

  private void tryCycles() {
    // A cycle is sought from its lowest state, which has an edge from a state no lower.
    BitSet entries = new BitSet();
    for (int edge = 0; edge < sources.length; edge++) {
      if (automaton.target[edge] <= sources[edge] && automaton.isAccepting(sources[edge])) {
        entries.set(automaton.target[edge]);
      }
    }
    int shortest = Integer.MAX_VALUE;
    for (int state = entries.nextSetBit(0);
        state >= 0 && distance[state] + 1 < shortest;
        state = entries.nextSetBit(state + 1)) {
      int[] cycle = cycle(state, shortest - distance[state] - 1);
      if (cycle.length > 0) {
        shortest = distance[state] + cycle.length;
        offer(state, cycle);
      }
    }
  }

  /** The letters of a shortest cycle through the entry, or none if it has more than the most. */
  private int[] cycle(int entry, int most) {
    stamp++;
    IntList via = new IntList();
    IntList parent = new IntList();
    via.add(-1);
    parent.add(-1);
    for (int at = 0, length = 1, layerEnd = 1; at < via.size() && length <= most; at++) {
      cancellation.poll();
      int state = at == 0 ? entry : automaton.target[via.get(at)];
      for (int edge = automaton.first[state]; edge < automaton.first[state + 1]; edge++) {
        int to = automaton.target[edge];
        if (to >= entry && seenIn[to] != stamp) {
          seenIn[to] = stamp;
          via.add(edge);
          parent.add(at);
        }
        if (to == entry) {
          int[] letters = new int[length];
          for (int step = via.size() - 1; step > 0; step = parent.get(step)) {
            letters[--length] = automaton.letter[via.get(step)];
          }
          return letters;
        }
      }
      if (at + 1 == layerEnd) {
        length++;
        layerEnd = via.size();
      }
    }
    return new int[0];
  }

  /** Follows each edge's letter for ever; an edge that was followed before has nothing new. */
  private void tryConstantEndings() {
    int[] followedFrom = new int[sources.length];
    BitSet accepted = new BitSet();
    for (int edge = 0; edge < sources.length && distance[sources[edge]] < best.length(); edge++) {
      cancellation.poll();
      int at = edge;
      while (at >= 0 && followedFrom[at] == 0) {
        followedFrom[at] = edge + 1;
        at = automaton.find(automaton.target[at], automaton.letter[edge]);
      }
      if (at >= 0
          && (followedFrom[at] == edge + 1
              ? automaton.isAccepting(sources[at])
              : accepted.get(followedFrom[at] - 1))) {
        accepted.set(edge);
        offer(sources[edge], new int[] {automaton.letter[edge]});
      }
    }
  }

  private void tryEndings(int length) {
    int[] path = new int[length];
    for (int state = 0;
        state < distance.length && distance[state] + length <= best.length() && effort > 0;
        state++) {
      path[0] = automaton.first[state] - 1;
      for (int depth = 0; depth >= 0 && effort-- > 0; ) {
        int from = depth == 0 ? state : automaton.target[path[depth - 1]];
        if (++path[depth] == automaton.first[from + 1]) {
          depth--;
        } else if (depth + 1 < length) {
          path[depth + 1] = automaton.first[automaton.target[path[depth]]] - 1;
          depth++;
        } else {
          tryEnding(state, path);
        }
      }
    }
  }

  private void tryEnding(int from, int[] path) {
    int[] loop = new int[path.length];
    for (int at = 0; at < loop.length; at++) {
      loop[at] = automaton.letter[path[at]];
    }
    stamp++;
    int state = from;
    while (seenIn[state] != stamp) {
      seenIn[state] = stamp;
      effort -= loop.length;
      for (int letter : loop) {
        int edge = automaton.find(state, letter);
        if (edge < 0) {
          return;
        }
        state = automaton.target[edge];
      }
    }
    if (automaton.isAccepting(state)) {
      offer(from, loop);
    }
  }

  private void offer(int entry, int[] loop) {
    int stem = distance[entry];
    if (best != null && stem + loop.length == best.length() && (bestGoalTime <= 1 || effort <= 0)) {
      return;
    }
    int[] word = new int[stem + loop.length];
    System.arraycopy(loop, 0, word, stem, loop.length);
    for (int state = entry; state != 0; state = sources[parentEdge[state]]) {
      word[distance[state] - 1] = automaton.letter[parentEdge[state]];
    }
    Lasso lasso = new Lasso(automaton.letters(), word, stem);
    long goalTime = 0;
    for (int state = 0; !unmerged.isAccepting(state); goalTime++) {
      state = unmerged.target[unmerged.find(state, lasso.letter(goalTime))];
    }
    effort -= best != null && lasso.length() == best.length() ? goalTime : 0;
    if (best == null
        || lasso.length() < best.length()
        || lasso.length() == best.length() && goalTime < bestGoalTime) {
      best = lasso;
      bestGoalTime = goalTime;
    }
  }
}
