package dev.aion.solver.stream.search;

import dev.aion.solver.Cancellation;
import dev.aion.solver.collect.IntList;
import dev.aion.solver.stream.automaton.Automaton;
import dev.aion.solver.stream.automaton.Letters;
import dev.aion.solver.stream.step.StepSystem;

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

  /** After so many edges a diagram is tried, and again at each fourfold, with steps to match. */
  private static final long DIAGRAM_AFTER = 2_048;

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

  private Automaton explore() {
    state(0);
    long time = -1;
    int layerEnd = 0;
    for (int state = 0; state < valuesOf.size(); state++) {
      cancellation.poll();
      if (state == layerEnd && time < horizon) {
        time++;
        layerEnd = valuesOf.size();
        targetStart = time < horizon ? layerEnd : state;
        if (time == 0 || successors.phase(time) != successors.phase(time - 1)) {
          phaseStart = state;
        }
      }
      int twin = lastExpanded.get(valuesOf.get(state));
      if (twin >= phaseStart) {
        copyEdges(twin);
      } else {
        expand(state, time);
      }
      lastExpanded.set(valuesOf.get(state), state);
      graph.finishState(values.isAccepting(valuesOf.get(state)));
      observer.explored(valuesOf.size(), graph.edgeCount());
    }
    return graph.build();
  }

  /** The steps of an {@code @} countdown share their transitions. */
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
