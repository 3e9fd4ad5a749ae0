package dev.aion.solver.stream.runtime;

import dev.aion.solver.Cancellation;
import dev.aion.solver.collect.IntList;
import dev.aion.solver.stream.analysis.StepSystem;
import dev.aion.solver.stream.automaton.Automaton;
import dev.aion.solver.stream.automaton.Letters;

/**
 * Builds the graph of all reachable states, breadth first. A state is the registers' values and the
 * time, which stops counting at the system's horizon.
 */
public final class Explorer {
  /** Hears how far the search has come. */
  @FunctionalInterface
  public interface Observer {
    /** Called after each state, and now and then within one. */
    void explored(int states, int edges);
  }

  /** With more dead ends than this, and than live states, looking ahead pays. */
  private static final int DEAD_ENDS = 256;

  /** So many edges from one state suggest a variable that only the next instant constrains. */
  private static final int WIDE = 1 << 16;

  /** A decision diagram is first tried after so many edges, and again whenever they quadruple. */
  private static final long DIAGRAM_AFTER = 2_048;

  /** The work that building it may take, for each edge found so far. */
  private static final long DIAGRAM_STEPS = 8;

  private final StepSystem system;
  private final Cancellation cancellation;
  private final Observer observer;
  private final States values;
  private final Letters letters;
  private final Automaton.Builder graph;
  private final long horizon;
  private Successors successors;
  private Moves moves;
  private long diagramDue;
  private boolean lookingAhead;
  private int deadEnds;

  /** For each state, the number of its registers' values. */
  private final IntList valuesOf = new IntList();

  /** For each number of values, the newest state that has them, and the last one expanded. */
  private final IntList newest = new IntList();

  private final IntList lastExpanded = new IntList();

  /** The first state since the moves last changed, with the phase or by looking ahead. */
  private int phaseStart;

  /** The first state of the time that successors belong to. */
  private int targetStart;

  private Explorer(
      StepSystem system, long diagramAfter, Cancellation cancellation, Observer observer) {
    diagramDue = diagramAfter;
    this.system = system;
    this.cancellation = cancellation;
    this.observer = observer;
    successors = new Successors(system, cancellation);
    moves = successors;
    values = new States(system.registers());
    letters = successors.newLetters();
    graph = new Automaton.Builder(letters);
    horizon = system.horizon();
  }

  /** The graph is deterministic unless the system has hidden choices, and it may have dead ends. */
  public static Automaton explore(StepSystem system, Cancellation cancellation, Observer observer) {
    return explore(system, DIAGRAM_AFTER, cancellation, observer);
  }

  /** The same, with the number of edges after which a decision diagram is first tried. */
  public static Automaton explore(
      StepSystem system, long diagramAfter, Cancellation cancellation, Observer observer) {
    return new Explorer(system, diagramAfter, cancellation, observer).explore();
  }

  /** Before the horizon each time has a layer of states of its own. All later times share one. */
  private Automaton explore() {
    state(0);
    int next = 0;
    for (long time = 0; next < valuesOf.size(); time++) {
      boolean last = time == horizon;
      targetStart = last ? next : valuesOf.size();
      if (time == 0 || successors.phase(time) != successors.phase(time - 1)) {
        phaseStart = next;
      }
      while (next < (last ? valuesOf.size() : targetStart)) {
        visit(next++, time);
      }
    }
    return graph.build();
  }

  /** An earlier state of this phase with the same values has the same moves, as in a countdown. */
  private void visit(int state, long time) {
    cancellation.poll();
    int number = valuesOf.get(state);
    int twin = lastExpanded.get(number);
    if (twin >= phaseStart) {
      copyEdges(twin);
    } else {
      expand(state, time);
    }
    lastExpanded.set(number, state);
    graph.finishState(values.isAccepting(number));
    observer.explored(valuesOf.size(), graph.edgeCount());
  }

  private void copyEdges(int twin) {
    for (int edge = graph.firstEdge(twin); edge < graph.firstEdge(twin + 1); edge++) {
      graph.addEdge(graph.letter(edge), state(valuesOf.get(graph.target(edge))));
    }
  }

  private void tryDiagram() {
    long size = Math.max(graph.edgeCount(), DIAGRAM_AFTER);
    diagramDue = Long.MAX_VALUE;
    if (!lookingAhead && DiagramMoves.suits(system)) {
      moves = DiagramMoves.of(system, DIAGRAM_STEPS * size, cancellation).orElse(successors);
      diagramDue = moves == successors ? 4 * size : Long.MAX_VALUE;
    }
  }

  private void expand(int state, long time) {
    if (graph.edgeCount() >= diagramDue) {
      tryDiagram();
    }
    int count = 0;
    moves.open(time, values, valuesOf.get(state));
    while (moves.next()) {
      graph.addEdge(moves.letter(letters), state(moves.target(values)));
      if (++count % WIDE == 0) {
        observer.explored(valuesOf.size(), graph.edgeCount());
        if (lookAhead(state)) {
          graph.dropEdges(count);
          count = 0;
          moves.open(time, values, valuesOf.get(state));
        }
      }
    }
    if (count == 0 && ++deadEnds > DEAD_ENDS && deadEnds > state / 2) {
      lookAhead(state);
    }
  }

  /** Looking ahead only drops edges into dead ends, so it can begin at any point. */
  private boolean lookAhead(int state) {
    if (lookingAhead || system.registers().isEmpty()) {
      return false;
    }
    lookingAhead = true;
    successors = new Successors(system.lookingAhead(), cancellation);
    moves = successors;
    phaseStart = state;
    return true;
  }

  /** The state that has these values at the next time, which is made if it is new. */
  private int state(int number) {
    if (number == newest.size()) {
      newest.add(-1);
      lastExpanded.add(-1);
    }
    if (newest.get(number) < targetStart) {
      newest.set(number, valuesOf.size());
      valuesOf.add(number);
    }
    return newest.get(number);
  }
}
