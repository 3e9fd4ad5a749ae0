package dev.aion.solver.stream.automaton;

import dev.aion.solver.Cancellation;
import dev.aion.solver.collect.Groups;
import dev.aion.solver.collect.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A Büchi automaton whose accepting states lead only to accepting states. State 0 is the start;
 * with no states, it accepts nothing. The edges of a state are those from {@code firstEdge(state)}
 * up to {@code firstEdge(state + 1)}.
 */
public final class Automaton {
  final int[] first;
  final int[] letter;
  final int[] target;
  final BitSet accepting;
  private final Letters letters;

  // Made when first needed, by whichever thread needs them.
  private volatile int[] sources;
  private volatile Groups incoming;

  /** Collects an automaton one state at a time, each after its edges. */
  public static final class Builder {
    private final Letters letters;
    private final IntList first = new IntList();
    private final IntList letter = new IntList();
    private final IntList target = new IntList();
    private final BitSet accepting = new BitSet();

    /** A builder with no states yet. */
    public Builder(Letters letters) {
      this.letters = letters;
      first.add(0);
    }

    /** Adds an edge from the state that is finished next. */
    public void addEdge(int label, int to) {
      letter.add(label);
      target.add(to);
    }

    /** Takes back the newest edges. */
    public void dropEdges(int count) {
      letter.truncate(letter.size() - count);
      target.truncate(target.size() - count);
    }

    /** Ends a state, whose edges are those added since the last one. */
    public void finishState(boolean accepts) {
      if (accepts) {
        accepting.set(first.size() - 1);
      }
      first.add(letter.size());
    }

    /** The number of the state's first edge. */
    public int firstEdge(int state) {
      return first.get(state);
    }

    /** The number of the edge's letter. */
    public int letter(int edge) {
      return letter.get(edge);
    }

    /** The state that the edge enters. */
    public int target(int edge) {
      return target.get(edge);
    }

    /** The number of edges. */
    public int edgeCount() {
      return letter.size();
    }

    /** The automaton of the finished states. */
    public Automaton build() {
      return new Automaton(letters, first.toArray(), letter.toArray(), target.toArray(), accepting);
    }
  }

  private Automaton(Letters letters, int[] first, int[] letter, int[] target, BitSet accepting) {
    this.letters = letters;
    this.first = first;
    this.letter = letter;
    this.target = target;
    this.accepting = accepting;
  }

  /** What the numbers of the letters stand for. */
  public Letters letters() {
    return letters;
  }

  /** The number of states. */
  public int stateCount() {
    return first.length - 1;
  }

  /** The number of edges. */
  public int edgeCount() {
    return letter.length;
  }

  /** The number of the state's first edge. */
  public int firstEdge(int state) {
    return first[state];
  }

  /** The number of the edge's letter. */
  public int letter(int edge) {
    return letter[edge];
  }

  /** The state that the edge enters. */
  public int target(int edge) {
    return target[edge];
  }

  /** Whether a run that has reached the state has met all its goals. */
  public boolean isAccepting(int state) {
    return accepting.get(state);
  }

  /**
   * For each pending state of a pruned automaton, an edge on a shortest way to an accepting one.
   */
  public int[] towardsAccepting() {
    int[] edges = new int[stateCount()];
    int[] sources = sources();
    Groups incoming = incoming();
    BitSet reached = (BitSet) accepting.clone();
    IntList queue = new IntList();
    reached.stream().forEach(queue::add);
    for (int next = 0; next < queue.size(); next++) {
      for (int at = incoming.start(queue.get(next));
          at < incoming.start(queue.get(next) + 1);
          at++) {
        int source = sources[incoming.member(at)];
        if (!reached.get(source)) {
          reached.set(source);
          edges[source] = incoming.member(at);
          queue.add(source);
        }
      }
    }
    return edges;
  }

  Automaton withAccepting(BitSet states) {
    Automaton same = new Automaton(letters, first, letter, target, states);
    same.sources = sources;
    same.incoming = incoming;
    return same;
  }

  /** For each edge, the state that it leaves. */
  int[] sources() {
    if (sources == null) {
      int[] all = new int[letter.length];
      for (int state = 0; state < stateCount(); state++) {
        Arrays.fill(all, first[state], first[state + 1], state);
      }
      sources = all;
    }
    return sources;
  }

  /** The edges, grouped by the state that they enter. */
  Groups incoming() {
    if (incoming == null) {
      incoming = new Groups(target, stateCount());
    }
    return incoming;
  }

  /**
   * The part that the start reaches by the kept edges, numbered breadth first with each state's
   * edges in the order of their letters. States of one class must behave alike, and become one.
   */
  Automaton quotient(int[] classOf, BitSet keptEdges, Cancellation cancellation) {
    int[] newFirst = new int[first.length];
    int[] newLetter = new int[letter.length];
    int[] newTarget = new int[letter.length];
    BitSet newAccepting = new BitSet();
    // A class's number is one more than its state's, so that 0 stands for none.
    int[] number = new int[stateCount()];
    int[] members = new int[stateCount()];
    int states = 1;
    int edges = 0;
    number[classOf[0]] = 1;
    for (int at = 0; at < states; at++) {
      for (int edge : sortedEdges(members[at], cancellation)) {
        if (keptEdges.get(edge)) {
          int to = classOf[target[edge]];
          if (number[to] == 0) {
            members[states] = target[edge];
            number[to] = ++states;
          }
          newLetter[edges] = letter[edge];
          newTarget[edges++] = number[to] - 1;
        }
      }
      newAccepting.set(at, accepting.get(members[at]));
      newFirst[at + 1] = edges;
    }
    return new Automaton(
        letters,
        start(newFirst, states + 1),
        start(newLetter, edges),
        start(newTarget, edges),
        newAccepting);
  }

  private static int[] start(int[] all, int length) {
    return length == all.length ? all : Arrays.copyOf(all, length);
  }

  /** {@link #quotient} with every state in a class of its own. */
  Automaton restricted(BitSet keptEdges, Cancellation cancellation) {
    int[] identity = new int[stateCount()];
    for (int state = 0; state < identity.length; state++) {
      identity[state] = state;
    }
    return quotient(identity, keptEdges, cancellation);
  }

  private int[] sortedEdges(int state, Cancellation cancellation) {
    cancellation.poll();
    int[] edges = new int[first[state + 1] - first[state]];
    for (int at = 0; at < edges.length; at++) {
      edges[at] = first[state] + at;
    }
    sort(edges, 0, edges.length);
    return edges;
  }

  /** A merge sort by letters, which only compares what is in order already. */
  private void sort(int[] edges, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(edges, from, middle);
    sort(edges, middle, to);
    if (letters.compare(letter[edges[middle - 1]], letter[edges[middle]]) > 0) {
      int[] left = Arrays.copyOfRange(edges, from, middle);
      for (int l = 0, r = middle, at = from; l < left.length; at++) {
        boolean takesLeft = r == to || letters.compare(letter[left[l]], letter[edges[r]]) <= 0;
        edges[at] = takesLeft ? left[l++] : edges[r++];
      }
    }
  }

  /** The state's edge with the letter, or -1. The edges must be in {@link #quotient}'s order. */
  int find(int state, int label) {
    for (int from = first[state], to = first[state + 1]; from < to; ) {
      int middle = (from + to) >>> 1;
      int order = letters.compare(letter[middle], label);
      if (order == 0) {
        return middle;
      }
      from = order < 0 ? middle + 1 : from;
      to = order < 0 ? to : middle;
    }
    return -1;
  }
}
