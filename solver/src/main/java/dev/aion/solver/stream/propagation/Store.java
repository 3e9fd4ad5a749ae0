package dev.aion.solver.stream.propagation;

import dev.aion.solver.Cancellation;
import dev.aion.solver.collect.Groups;
import dev.aion.solver.collect.IntList;
import dev.aion.solver.stream.model.Interval;
import java.util.Arrays;
import java.util.List;

/** The intervals of a network's nodes, with propagation to a fixpoint and backtracking. */
public final class Store {
  final long[] low;
  final long[] high;

  private final Propagator[] propagators;

  /** The propagators that watch each node, as a sparse bit set over the agenda's words. */
  private final int[] firstWatcher;

  private final int[] watcherWords;
  private final long[] watcherBits;
  private final boolean[] idempotent;
  private final Cancellation cancellation;

  /** A set of propagators. The lowest runs first, so values flow up a term in one sweep. */
  private final long[] agenda;

  private int firstWord;
  private int lastWord;

  /** Triples of node, low and high. A node is saved once between two marks or undos. */
  private long[] trail = new long[96];

  private int trailSize;
  private final long[] savedIn;
  private long epoch = 1;

  Store(List<Interval> bounds, List<Propagator> all, Cancellation cancellation) {
    this.cancellation = cancellation;
    low = new long[bounds.size()];
    high = new long[bounds.size()];
    for (int node = 0; node < low.length; node++) {
      low[node] = bounds.get(node).low();
      high[node] = bounds.get(node).high();
    }
    savedIn = new long[low.length];
    propagators = all.toArray(new Propagator[0]);
    firstWatcher = new int[low.length + 1];
    int links = 0;
    for (Propagator propagator : propagators) {
      links += 1 + propagator.operands.length;
    }
    watcherWords = new int[links];
    watcherBits = new long[links];
    idempotent = new boolean[propagators.length];
    watch();
    agenda = new long[propagators.length / Long.SIZE + 1];
    for (int propagator = 0; propagator < propagators.length; propagator++) {
      agenda[propagator >> 6] |= 1L << propagator;
    }
    lastWord = agenda.length - 1;
  }

  private void watch() {
    IntList nodes = new IntList();
    IntList watching = new IntList();
    for (int index = 0; index < propagators.length; index++) {
      idempotent[index] = propagators[index].isIdempotent();
      nodes.add(propagators[index].result);
      watching.add(index);
      for (int operand : propagators[index].operands) {
        nodes.add(operand);
        watching.add(index);
      }
    }
    Groups byNode = new Groups(nodes.toArray(), low.length);
    for (int node = 0, end = 0; node < low.length; node++) {
      for (int at = byNode.start(node), previous = -1; at < byNode.start(node + 1); at++) {
        int watcher = watching.get(byNode.member(at));
        if (previous >> 6 != watcher >> 6) {
          watcherWords[end++] = watcher >> 6;
        }
        watcherBits[end - 1] |= 1L << watcher;
        // One that reads a node twice may learn more from its own work.
        idempotent[watcher] &= watcher != previous || low[node] == high[node];
        previous = watcher;
      }
      firstWatcher[node + 1] = end;
    }
  }

  /** The least value that the node can still take. */
  public long low(int node) {
    return low[node];
  }

  /** The greatest value that the node can still take. */
  public long high(int node) {
    return high[node];
  }

  /** Intersects the node's interval with the given one; false if that leaves nothing. */
  public boolean narrow(int node, long from, long to) {
    return from <= low[node] && to >= high[node] || change(node, from, to);
  }

  private boolean change(int node, long from, long to) {
    long newLow = Math.max(from, low[node]);
    long newHigh = Math.min(to, high[node]);
    if (newLow > newHigh) {
      return false;
    }
    if (savedIn[node] != epoch) {
      save(node);
    }
    low[node] = newLow;
    high[node] = newHigh;
    int end = firstWatcher[node + 1];
    for (int at = firstWatcher[node]; at < end; at++) {
      int word = watcherWords[at];
      agenda[word] |= watcherBits[at];
      firstWord = Math.min(word, firstWord);
      lastWord = Math.max(word, lastWord);
    }
    return true;
  }

  private void save(int node) {
    if (trailSize + 3 > trail.length) {
      trail = Arrays.copyOf(trail, IntList.grown(trail.length));
    }
    savedIn[node] = epoch;
    trail[trailSize++] = node;
    trail[trailSize++] = low[node];
    trail[trailSize++] = high[node];
  }

  /** Removes the value if it is at an end of the node's interval. */
  boolean exclude(int node, long value) {
    if (low[node] == value) {
      return change(node, value + 1, high[node]);
    }
    return high[node] != value || change(node, low[node], value - 1);
  }

  /** Narrows both nodes to their intersection. */
  boolean equate(int one, int other) {
    return narrow(one, low[other], high[other]) && narrow(other, low[one], high[one]);
  }

  boolean areDisjoint(int one, int other) {
    return high[one] < low[other] || high[other] < low[one];
  }

  /** Whether all of the node's values have the given truth. */
  boolean is(int node, boolean truth) {
    return truth ? low[node] > 0 || high[node] < 0 : low[node] == 0 && high[node] == 0;
  }

  boolean make(int node, boolean truth) {
    return truth ? exclude(node, 0) : narrow(node, 0, 0);
  }

  /** Runs propagators until none is due; false if one fails. */
  public boolean propagate() {
    boolean consistent = true;
    for (int steps = 0; consistent && firstWord <= lastWord; steps++) {
      if ((steps & 63) == 0) {
        cancellation.poll();
      }
      long word = agenda[firstWord];
      if (word == 0) {
        firstWord++;
      } else {
        agenda[firstWord] = word & word - 1;
        int index = firstWord;
        int running = index << 6 | Long.numberOfTrailingZeros(word);
        consistent = propagators[running].propagate(this);
        if (idempotent[running]) {
          agenda[index] &= ~(1L << running);
        }
      }
    }
    clearAgenda();
    return consistent;
  }

  private void clearAgenda() {
    for (int word = firstWord; word <= lastWord; word++) {
      agenda[word] = 0;
    }
    firstWord = agenda.length;
    lastWord = -1;
  }

  /** Names the present intervals, which must be a fixpoint, for {@link #undo}. */
  public int mark() {
    epoch++;
    return trailSize;
  }

  /** Returns to the intervals of a mark. */
  public void undo(int mark) {
    while (trailSize > mark) {
      trailSize -= 3;
      int node = (int) trail[trailSize];
      low[node] = trail[trailSize + 1];
      high[node] = trail[trailSize + 2];
    }
    epoch++;
    clearAgenda();
  }
}
