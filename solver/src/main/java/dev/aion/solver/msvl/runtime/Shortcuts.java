package dev.aion.solver.msvl.runtime;

import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.reduction.Storage;
import dev.aion.solver.msvl.reduction.Trace;
import dev.aion.solver.msvl.temporal.Future;
import dev.aion.solver.msvl.values.Journal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Takes a loop through its states without reducing them again. A state that only tested, assigned
 * and framed is remembered as an edge between two {@link Shape}s, which can be taken whenever its
 * guards come out as they did.
 */
final class Shortcuts {
  private static final int MOST_NODES = 4_096;
  private static final int MOST_EDGES = 16;
  private static final int MOST_STORES = 256;

  private final Machine machine;
  private final Map<List<Object>, Node> nodes = new HashMap<>();
  private Replay replay;

  /** The cells and values that {@code :=} has computed for this state, and for the next. */
  private Registers current;

  private Registers next;

  /** Where {@link #follow} left off; null if that future has no shape. */
  private Node position;

  private record Registers(int[] indices, long[] values) {
    Registers() {
      this(new int[MOST_STORES], new long[MOST_STORES]);
    }
  }

  private record Edge(Storage[] framed, Runnable[] actions, Node target) {}

  private static final class Node {
    final Shape shape;
    final int[] offsets;
    final Set<List<Boolean>> tried = new HashSet<>();
    final List<Edge> edges = new ArrayList<>();
    boolean visited;

    Node(Shape shape) {
      this.shape = shape;
      offsets = shape.stores().stream().mapToInt(store -> store.storage().offset).toArray();
    }
  }

  Shortcuts(Machine machine) {
    this.machine = machine;
  }

  private Node node(Shape shape) {
    boolean room = nodes.size() < MOST_NODES && shape.stores().size() <= MOST_STORES;
    return nodes.computeIfAbsent(shape.key(), unused -> room ? new Node(shape) : null);
  }

  /** Adds to the trace all the states that known edges give, and returns what is then left. */
  Future follow(Future program, Trace trace) {
    Optional<Shape> shape = Shape.of(program, machine);
    position = shape.map(this::node).orElse(null);
    if (position == null
        || position.edges.isEmpty()
        || trace.last() == null
        || trace.last().isPicked()) {
      return program;
    }
    List<Future.Store> stores = shape.get().stores();
    for (int at = 0; at < stores.size(); at++) {
      current.indices[at] = stores.get(at).index();
      current.values[at] = stores.get(at).value();
    }
    while (trace.length() < machine.maxStates && advance(trace)) {
      machine.cancellation.poll();
    }
    return position.shape.fill(current.indices, current.values);
  }

  /**
   * Stands in for {@link #follow}: takes no edge, and learns none from the state that comes next.
   */
  Future skip(Future program) {
    position = null;
    return program;
  }

  private boolean advance(Trace trace) {
    for (int at = 0; at < position.edges.size(); at++) {
      Edge edge = position.edges.get(at);
      State state = replay.cells.begin(edge.framed, trace.last());
      if (succeeds(edge)) {
        trace.add(state);
        position = edge.target;
        Registers spare = current;
        current = next;
        next = spare;
        return true;
      }
    }
    return false;
  }

  private boolean succeeds(Edge edge) {
    for (int at = 0; at < position.offsets.length; at++) {
      replay.cells.assign(position.offsets[at] + current.indices[at], current.values[at]);
    }
    try {
      for (int at = 0; at < edge.actions.length && !replay.cells.abandoned; at++) {
        edge.actions[at].run();
      }
      return !replay.cells.abandoned;
    } catch (ArithmeticException undefined) {
      return false;
    }
  }

  /** Remembers how the state where {@link #follow} left off was reduced, without any choice. */
  void learn(Journal journal, Future rest) {
    if (position == null || !journal.plain) {
      return;
    }
    if (position.visited
        && position.tried.size() < MOST_EDGES
        && position.tried.add(journal.outcomes())) {
      Shape.of(rest, machine)
          .flatMap(shape -> compile(journal, shape))
          .ifPresent(position.edges::add);
    }
    position.visited = true;
  }

  private Optional<Edge> compile(Journal journal, Shape rest) {
    Node target = node(rest);
    if (target == null) {
      return Optional.empty();
    } else if (replay == null) {
      replay = new Replay(machine);
      current = new Registers();
      next = new Registers();
    }
    Runnable[] actions = new Runnable[journal.entries.size()];
    boolean steers = false;
    try {
      for (int at = actions.length - 1; at >= 0; at--) {
        steers |= journal.entries.get(at) instanceof Journal.Tested;
        actions[at] = action(journal.entries.get(at), steers, rest.stores());
      }
      return Optional.of(new Edge(journal.framed.toArray(Storage[]::new), actions, target));
    } catch (Replay.Unsupported unsupported) {
      return Optional.empty();
    }
  }

  private Runnable action(Journal.Entry entry, boolean steers, List<Future.Store> stores)
      throws Replay.Unsupported {
    if (entry instanceof Journal.Tested tested) {
      Replay.Code guard = replay.compile(tested.guard(), true);
      return () -> {
        boolean differs = (guard.run() != 0) != tested.outcome();
        replay.cells.abandoned |= differs;
      };
    } else if (entry instanceof Journal.Assigned assigned) {
      int offset = replay.storage(assigned.assign().target()).offset;
      Replay.Code index = replay.index(assigned.assign().target(), true);
      Replay.Code value = replay.compile(assigned.assign().value(), steers);
      return () -> replay.cells.assign(offset + (int) index.run(), value.run());
    }
    Journal.Updated updated = (Journal.Updated) entry;
    int register =
        IntStream.range(0, stores.size())
            .filter(at -> stores.get(at) == updated.store())
            .findFirst()
            .orElseThrow();
    Replay.Code index = replay.index(updated.update().target(), false);
    Replay.Code value = replay.compile(updated.update().value(), false);
    return () -> {
      next.indices[register] = (int) index.run();
      next.values[register] = value.run();
    };
  }
}
