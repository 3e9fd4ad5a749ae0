package dev.aion.solver.msvl.verification;

import dev.aion.solver.collect.IntList;
import dev.aion.solver.msvl.compiled.Accelerator;
import dev.aion.solver.msvl.compiled.Region;
import dev.aion.solver.msvl.compiled.Stepper;
import dev.aion.solver.msvl.configuration.Configurations;
import dev.aion.solver.msvl.configuration.Shape;
import dev.aion.solver.msvl.reduction.Choices;
import dev.aion.solver.msvl.reduction.Conflict;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.runtime.FunctionCalls;
import dev.aion.solver.msvl.smt.Undecided;
import dev.aion.solver.msvl.temporal.Future;
import dev.aion.solver.msvl.temporal.Reducer;
import dev.aion.solver.msvl.values.Conditions;
import dev.aion.solver.msvl.values.Resolver;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The graph of a program's configurations, numbered breadth first from the start, which is 0. An
 * edge is a state, and its label is what the properties can see of it.
 */
final class StateSpace {
  /** The target of a model's last state. */
  static final int END = -1;

  private static final int MOST_DRAWS = 10_000;

  /**
   * Reducing a state and numbering its successor costs, in a new JVM, about as much as so many
   * plain states.
   */
  private static final int COST = 20;

  private static final int NOWHERE = -2;

  final List<Label> labels = new ArrayList<>();

  /** Says why some edges are missing, if they are. */
  Optional<String> gap = Optional.empty();

  private final Machine machine;
  private final Accelerator accelerator;
  private final Resolver resolver;
  private final Reducer reducer;
  private final Conditions conditions;
  private final Configurations configurations;
  private final Map<Label, Integer> labelNumbers = new HashMap<>();
  private final Map<Shape, Compiled> compiled = new IdentityHashMap<>();
  private final Map<Region, Configurations.Entrance[]> entrances = new HashMap<>();
  private final IntList firstEdges = new IntList();
  private final IntList targets = new IntList();
  private final IntList edgeLabels = new IntList();
  private long[] memory = new long[0];
  private int recentLabel;
  private int depth;
  private int levelEnd = 1;

  /** The truths of the conditions, and a bit for each statement that is kept waiting. */
  record Label(long truths, int delays) {}

  /** A shape's code and its number there, with the way into the table for each outcome. */
  private record Compiled(Stepper stepper, int number, Configurations.Entrance[] entrances) {}

  /** One outcome of a reduction. */
  private record Successor(State state, Future rest, int target, int label) {}

  StateSpace(Machine machine, FunctionCalls functions) {
    this.machine = machine;
    accelerator = functions.accelerator;
    resolver = new Resolver(machine, functions, true);
    reducer = new Reducer(machine, resolver);
    conditions = new Conditions(machine, functions, true);
    configurations = new Configurations(machine);
    firstEdges.add(0);
  }

  int size() {
    return configurations.size() + 1;
  }

  /** How many configurations have their edges. */
  int expanded() {
    return firstEdges.size() - 1;
  }

  /** How many states lead to the next configuration to be expanded. */
  int depth() {
    return depth;
  }

  int edges() {
    return targets.size();
  }

  /** A configuration's edges are those from its first up to the next one's. */
  int firstEdge(int node) {
    return firstEdges.get(Math.min(node, expanded()));
  }

  int target(int edge) {
    return targets.get(edge);
  }

  int label(int edge) {
    return edgeLabels.get(edge);
  }

  /**
   * Whether first edges alone, none of which keeps a statement waiting, lead to an end or round a
   * loop.
   */
  boolean leadsStraightToAModel() {
    BitSet seen = new BitSet();
    for (int node = 0; node != END && !seen.get(node); node = target(firstEdge(node))) {
      if (firstEdge(node) == firstEdge(node + 1)
          || labels.get(label(firstEdge(node))).delays != 0) {
        return false;
      }
      seen.set(node);
    }
    return true;
  }

  /** Finds the edges of the next configuration. If that fails, those found so far stay. */
  void expand() {
    int node = expanded();
    try {
      if (node == 0) {
        reduce(Future.of(machine), null, this::add);
      } else {
        expand(node);
      }
    } finally {
      firstEdges.add(edges());
    }
    if (expanded() == levelEnd) {
      depth++;
      levelEnd = size();
    }
  }

  private void expand(int node) {
    if (memory.length < configurations.widest()) {
      memory = new long[configurations.widest()];
    }
    Shape shape = configurations.load(node - 1, memory);
    Compiled code = compiled.computeIfAbsent(shape, this::prepare);
    if (code == null || !step(code, shape.size())) {
      reduce(shape.future(memory), shape.previous(memory), this::add);
      if (accelerator.spend(COST * (1 + edges() - firstEdge(node))) && code == null) {
        accelerator.compile(shape, true, next -> configurations.entrance(next).merge().target);
      }
    }
  }

  /** Adds the edges by compiled code; false if that declines. */
  private boolean step(Compiled code, int size) {
    machine.cancellation.poll();
    Stepper stepper = code.stepper;
    int before = edges();
    stepper.restart();
    do {
      System.arraycopy(memory, 0, stepper.memory, 0, size);
      int outcome = stepper.attempt(code.number);
      if (outcome == Stepper.DECLINED) {
        targets.truncate(before);
        edgeLabels.truncate(before);
        return false;
      } else if (outcome != Stepper.FAILED) {
        add(node(code.entrances[outcome], stepper.memory), label(stepper.truths, stepper.delays));
      }
    } while (stepper.advance());
    accelerator.credit(edges() - before);
    return true;
  }

  /** Null if the shape is not compiled. */
  private Compiled prepare(Shape shape) {
    Accelerator.Entry entry = accelerator.find(shape);
    if (entry == null) {
      return null;
    }
    Stepper stepper = entry.steppers().get();
    stepper.memory = new long[entry.region().widest()];
    return new Compiled(
        stepper,
        entry.number(),
        entrances.computeIfAbsent(
            entry.region(),
            region ->
                region.shapes.stream()
                    .map(configurations::entrance)
                    .toArray(Configurations.Entrance[]::new)));
  }

  private boolean add(Successor successor) {
    add(successor.target, successor.label);
    return false;
  }

  private void add(int target, int label) {
    if (target != NOWHERE) {
      targets.add(target);
      edgeLabels.add(label);
    }
  }

  private int node(Configurations.Entrance entrance, long[] values) {
    int number = configurations.number(entrance, values, true);
    return number == Configurations.DOOMED ? NOWHERE : number + 1;
  }

  private int label(long truths, int delays) {
    if (labels.isEmpty()
        || labels.get(recentLabel).truths != truths
        || labels.get(recentLabel).delays != delays) {
      Label label = new Label(truths, delays);
      if (labelNumbers.putIfAbsent(label, labels.size()) == null) {
        labels.add(label);
      }
      recentLabel = labelNumbers.get(label);
    }
    return recentLabel;
  }

  /**
   * Shows the test each successor, until it accepts one. Solutions that nothing can tell apart
   * count as one.
   */
  private Optional<Successor> reduce(Future program, State previous, Predicate<Successor> test) {
    Choices choices = new Choices();
    do {
      if (choices.draws() >= MOST_DRAWS) {
        gap =
            Optional.of(
                "Stopped after 10,000 solutions of state "
                    + depth
                    + ". Tighter constraints there would help.");
        break;
      }
      try {
        Successor successor = successor(reducer.step(program, previous, choices), choices);
        if (test.test(successor)) {
          return Optional.of(successor);
        }
      } catch (Conflict conflict) {
        // These choices lead to no state.
      }
    } while (choices.advance());
    return Optional.empty();
  }

  private Successor successor(Future rest, Choices choices) {
    State state = resolver.state();
    conditions.test(state);
    int target = END;
    if (rest != null) {
      Shape shape = new Shape(rest, machine);
      long[] values =
          shape
              .memory(state)
              .orElseThrow(
                  () ->
                      new Undecided(
                          "Stopped at a value of -2^63, which a configuration cannot hold."));
      target = node(configurations.entrance(shape), values);
    }
    return new Successor(state, rest, target, label(state.truths, machine.delays(choices)));
  }

  /** Runs the program along the edges, and shows the action each state as the reducer gives it. */
  void replay(List<Integer> edges, Consumer<State> action) {
    Future program = Future.of(machine);
    State previous = null;
    for (int edge : edges) {
      Successor next =
          reduce(
                  program,
                  previous,
                  each -> each.target == target(edge) && each.label == label(edge))
              .orElseThrow(
                  () ->
                      new Undecided(
                          "Stopped, as the solver did not give a counterexample's values again."));
      program = next.rest;
      previous = next.state;
      action.accept(previous);
    }
  }
}
