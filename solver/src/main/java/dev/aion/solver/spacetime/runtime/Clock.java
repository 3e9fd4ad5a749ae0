package dev.aion.solver.spacetime.runtime;

import dev.aion.solver.spacetime.lattice.Restorable;
import dev.aion.solver.spacetime.queue.Queueing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The search of one universe: pop a node, run an instant, push the children. A generated subclass
 * has the instant's statements, in the order that the compiler found for them.
 */
public abstract class Clock {
  /** Where an instant leaves its branches. */
  protected final Branches branches = new Branches();

  /** The {@code world_line} variables: inherited ones, lasting ones, then those of this instant. */
  protected final WorldLine<?>[] lines;

  /** Whether the process goes on in another instant. */
  protected boolean paused;

  /** Whether this instant met a {@code stop}. */
  protected boolean stopped;

  private final int inherited;
  private final int lasting;
  private final List<Node> children = new ArrayList<>();
  private Monitor monitor;
  private Queueing.Frontier<Node> frontier;
  private boolean first;
  private boolean interrupted;
  private boolean hosting;
  private int current;

  private record Node(WorldLine.Saved<?>[] saved, Object[] captured, Branch branch, int number) {}

  /** The numbers say where the inherited {@link #lines} end, where the lasting ones do, and all. */
  protected Clock(int inherited, int lasting, int all) {
    this.inherited = inherited;
    this.lasting = lasting;
    lines = new WorldLine<?>[all];
  }

  /** Puts the process at its beginning. */
  protected abstract void boot();

  /**
   * Runs an instant; false if an inner universe stopped it halfway, where the next call goes on.
   */
  protected abstract boolean react();

  /** The variables that {@code space} bodies use. */
  protected abstract Object[] capture();

  /** Runs a branch's bodies. */
  protected abstract void descend(Branch branch, Object[] captured);

  /** A body's text, and then the name and the present value of each choice that it uses. */
  protected abstract Object[] label(int body);

  /** Shows each variable with its name. */
  protected abstract void describe(BiConsumer<String, Object> variables);

  /** Makes a variable's new incarnation one of the {@link #lines}. */
  protected final void begin(int line, Restorable<?> value) {
    lines[line] = new WorldLine<>(value);
  }

  /** Lets an incarnation that began in this instant last into the next. */
  protected final void handOver(int from, int to) {
    lines[to] = lines[from];
  }

  /** Starts an inner universe; without a queue, its instants simply follow one another. */
  protected final void enter(Clock inner, Queueing queue) {
    hosting = true;
    inner.start(queue, monitor, current);
  }

  final void start(Queueing queue, Monitor watcher, int parent) {
    Arrays.fill(lines, null);
    monitor = watcher;
    frontier = queue == null ? null : queue.open();
    current = monitor.open(parent);
    first = true;
    interrupted = false;
    boot();
  }

  /** Runs until the search is over, and then returns false, or until a {@code stop}. */
  public final boolean run() {
    while (interrupted || advance()) {
      interrupted = !react();
      if (interrupted) {
        return true;
      }
      push();
      if (stopped) {
        return true;
      }
    }
    for (int at = 0; at < inherited; at++) {
      lines[at].reset();
    }
    return false;
  }

  /** Whether another instant is to come. */
  final boolean isAlive() {
    return first || interrupted || paused && (frontier == null || !frontier.isEmpty());
  }

  private boolean advance() {
    if (!isAlive()) {
      return false;
    }
    monitor.poll();
    if (!first && frontier != null) {
      pop();
    }
    first = false;
    stopped = false;
    hosting = false;
    branches.clear();
    return true;
  }

  private void pop() {
    Node node = frontier.pop();
    for (int at = 0; at < lasting; at++) {
      if (lines[at] != null && (node.saved[at] == null || node.saved[at].line() != lines[at])) {
        lines[at].reset();
      }
    }
    for (WorldLine.Saved<?> each : node.saved) {
      if (each != null) {
        each.restore();
      }
    }
    current = node.number;
    descend(node.branch, node.captured);
  }

  private void push() {
    children.clear();
    WorldLine.Saved<?>[] saved = null;
    Object[] captured = null;
    for (int at = 0; frontier != null && at < branches.size(); at++) {
      Branch branch = branches.get(at);
      if (branch == Branch.PRUNED) {
        monitor.pruned(current, branches);
        continue;
      }
      if (saved == null) {
        saved = save();
        captured = capture();
      }
      children.add(new Node(saved, captured, branch, monitor.child(current, branch, this)));
    }
    if (frontier != null && branches.wasCut()) {
      frontier.cut();
    }
    monitor.visited(current, this, !hosting, !children.isEmpty());
    if (!children.isEmpty()) {
      frontier.push(children);
    }
    Arrays.fill(lines, lasting, lines.length, null);
  }

  private WorldLine.Saved<?>[] save() {
    WorldLine.Saved<?>[] saved = new WorldLine.Saved<?>[lines.length];
    for (int at = 0; at < lines.length; at++) {
      saved[at] = lines[at] == null ? null : lines[at].save();
    }
    return saved;
  }
}
