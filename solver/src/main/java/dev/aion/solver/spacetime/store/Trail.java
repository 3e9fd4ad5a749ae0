package dev.aion.solver.spacetime.store;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.propagation.PropagationEngine;

/**
 * Makes Choco's stack of worlds into a tree. The stack holds one path of segments and an open world
 * on top; a segment off that path is reached by doing its changes again.
 */
final class Trail {
  private static final int NEVER = Integer.MAX_VALUE;
  private static final Change PROPAGATION = new Change.Propagation();

  private final Model model;
  private final PropagationEngine engine;
  private final List<Segment> path = new ArrayList<>();
  private final List<Change> open = new ArrayList<>();
  private final Deque<Posted> posted = new ArrayDeque<>();
  private int startedAt = NEVER;
  private boolean failed;
  private boolean settled;

  /** The changes of one world. It is settled if nothing waited to be propagated at its end. */
  static final class Segment {
    private final Segment parent;
    private final int depth;
    private final Change[] changes;
    private final boolean failed;
    private final boolean settled;

    private Segment(Trail trail) {
      depth = trail.path.size();
      parent = depth == 0 ? null : trail.path.get(depth - 1);
      changes = trail.open.toArray(new Change[0]);
      failed = trail.failed;
      settled = trail.settled;
    }
  }

  private record Posted(Constraint constraint, int depth) {}

  Trail(Model model) {
    this.model = model;
    engine = model.getSolver().getEngine();
  }

  boolean hasFailed() {
    return failed;
  }

  void apply(Change change) {
    if (!failed) {
      open.add(change);
      settled = false;
      try {
        change.apply(this);
      } catch (ContradictionException contradiction) {
        engine.flush();
        failed = true;
      }
    }
  }

  void settle() {
    apply(PROPAGATION);
  }

  void post(Constraint constraint) {
    if (constraint.getStatus() != Constraint.Status.POSTED) {
      model.post(constraint);
      posted.push(new Posted(constraint, path.size()));
    }
  }

  void propagate() throws ContradictionException {
    if (startedAt == NEVER) {
      startedAt = path.size();
      engine.initialize();
    }
    engine.propagate();
    settled = true;
  }

  Segment save() {
    Segment segment = new Segment(this);
    close(segment);
    return segment;
  }

  private void close(Segment segment) {
    path.add(segment);
    open.clear();
    model.getEnvironment().worldPush();
  }

  void restore(Segment target) {
    Segment shared = target;
    int missing = 0;
    // Choco forgets its pending events on backtracking, so an unsettled world is made again.
    while (!(isOnPath(shared) && (shared.settled || shared.failed || shared.depth < startedAt))) {
      shared = shared.parent;
      missing++;
    }
    retreat(shared);
    if (missing > 0) {
      Segment[] way = new Segment[missing];
      for (Segment each = target; each != shared; each = each.parent) {
        way[--missing] = each;
      }
      for (Segment each : way) {
        for (Change change : each.changes) {
          apply(change);
        }
        close(each);
      }
    }
  }

  private boolean isOnPath(Segment segment) {
    return segment.depth < path.size() && path.get(segment.depth) == segment;
  }

  /** The first segment is saved before any propagation, so there always is a shared one. */
  private void retreat(Segment shared) {
    engine.flush();
    model.getEnvironment().worldPop();
    while (path.size() > shared.depth + 1) {
      path.remove(path.size() - 1);
      model.getEnvironment().worldPop();
    }
    while (!posted.isEmpty() && posted.peek().depth > shared.depth) {
      model.unpost(posted.pop().constraint);
    }
    if (startedAt != NEVER && startedAt > shared.depth) {
      engine.reset();
      startedAt = NEVER;
    }
    open.clear();
    failed = shared.failed;
    settled = shared.settled;
    model.getEnvironment().worldPush();
  }
}
