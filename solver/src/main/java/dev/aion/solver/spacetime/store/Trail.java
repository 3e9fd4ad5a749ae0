package dev.aion.solver.spacetime.store;

import java.util.ArrayList;
import java.util.List;
import org.chocosolver.memory.trailing.EnvironmentTrailing;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.propagation.PropagationEngine;

/**
 * Makes Choco's stack of worlds into a tree. The stack holds one path of segments and an open world
 * on top; a segment off that path is reached by doing its changes again.
 */
final class Trail {
  private static final int NEVER = Integer.MAX_VALUE;
  private static final Change PROPAGATION = new Change.Propagation();

  final Additions additions;

  private final EnvironmentTrailing worlds;
  private final PropagationEngine engine;
  private final List<Segment> path = new ArrayList<>();
  private final List<Change> open = new ArrayList<>();
  private Nursery nursery;
  private int startedAt = NEVER;
  private boolean failed;
  private boolean settled;

  /** The changes of one world. It is settled if no event waited to be propagated at its end. */
  static final class Segment {
    private final Segment parent;
    private final int depth;
    private final Change[] changes;
    private final Additions.Mark additions;
    private final boolean failed;
    private final boolean settled;

    /** Whether Choco can come back to its end. It would forget events that were still pending. */
    private final boolean resumable;

    private Segment(Trail trail) {
      depth = trail.path.size();
      parent = depth == 0 ? null : trail.path.get(depth - 1);
      changes = trail.open.toArray(new Change[0]);
      additions = trail.additions.mark();
      failed = trail.failed;
      settled = trail.settled;
      resumable = settled || failed || trail.startedAt == NEVER;
    }
  }

  Trail(Model model) {
    additions = new Additions(model);
    worlds = (EnvironmentTrailing) model.getEnvironment();
    nursery = Nursery.in(worlds);
    engine = model.getSolver().getEngine();
  }

  boolean hasFailed() {
    return failed;
  }

  void apply(Change change) {
    adopt();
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

  /** Makes whatever Java has added to the model since the last look a change of this world. */
  private void adopt() {
    if (additions.hasGrown()) {
      nursery = nursery.next();
      open.add(additions.adopt());
    }
  }

  void settle() {
    apply(PROPAGATION);
  }

  void propagate() throws ContradictionException {
    if (startedAt == NEVER) {
      startedAt = path.size();
      additions.start();
      engine.initialize();
    }
    nursery.close();
    try {
      engine.propagate();
      additions.activate();
    } finally {
      nursery = nursery.next();
    }
    settled = true;
  }

  Segment save() {
    adopt();
    Segment segment = new Segment(this);
    close(segment);
    return segment;
  }

  /** A new world drops the removed values that wait for a propagator, so those get none. */
  private void close(Segment segment) {
    path.add(segment);
    open.clear();
    if (segment.resumable) {
      worlds.worldPush();
    }
  }

  void restore(Segment target) {
    Segment shared = target;
    int missing = 0;
    while (!(isOnPath(shared) && shared.resumable)) {
      shared = shared.parent;
      missing++;
    }
    retreat(shared);
    if (missing > 0) {
      additions.recompute();
      Segment[] way = new Segment[missing];
      for (Segment each = target; each != shared; each = each.parent) {
        way[--missing] = each;
      }
      for (Segment each : way) {
        for (Change change : each.changes) {
          apply(change);
        }
        settled = each.settled;
        close(each);
      }
    }
  }

  private boolean isOnPath(Segment segment) {
    return segment.depth < path.size() && path.get(segment.depth) == segment;
  }

  /** Backtracks to a common ancestor. There always is one: the segment before any propagation. */
  private void retreat(Segment shared) {
    adopt();
    engine.flush();
    if (startedAt != NEVER && startedAt > shared.depth) {
      engine.reset();
      startedAt = NEVER;
    }
    worlds.worldPop();
    while (path.size() > shared.depth + 1) {
      if (path.remove(path.size() - 1).resumable) {
        worlds.worldPop();
      }
    }
    additions.retreat(shared.additions);
    open.clear();
    failed = shared.failed;
    settled = shared.settled;
    worlds.worldPush();
  }
}
