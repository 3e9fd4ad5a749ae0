package dev.aion.solver.msvl.temporal;

import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.reduction.Conflict;

/** An interval as one state sees it: whether it ends here, and if not, what it goes on to do. */
public final class Interval implements Part {
  /** The interval that contains it; null for the program's own. */
  final Interval outer;

  /** Whether something follows it, so that it must end some time. */
  final boolean finite;

  /** What waits for it to end, if it began in an earlier state; otherwise null. */
  Statement sequel;

  /** The last pass in which the reducer put off choosing its length, as something in it waited. */
  long busyIn;

  private Location cause;
  private boolean ends;
  private Part head;
  private Part tail;

  /** Parts in the order of their arrival. */
  private record Pair(Part earlier, Part later) implements Part {
    @Override
    public Future freeze() {
      return new Future.Both(earlier.freeze(), later.freeze());
    }
  }

  Interval(Interval outer, boolean finite) {
    this.outer = outer;
    this.finite = finite;
  }

  boolean isDecided() {
    return cause != null;
  }

  boolean ends() {
    return ends;
  }

  boolean proceeds() {
    return cause != null && !ends;
  }

  /** The statement that decided it. */
  Location cause() {
    return cause;
  }

  /** Makes this state the last. */
  void end(Location place) {
    if (cause == null) {
      cause = place;
      ends = true;
    } else if (!ends) {
      throw disagreement(place);
    }
  }

  /** Asks for a next state, which the intervals around it then have too. */
  void proceed(Location place) {
    for (Interval each = this; each != null && !each.proceeds(); each = each.outer) {
      if (each.ends) {
        throw each.disagreement(place);
      }
      each.cause = place;
    }
  }

  /** Ends with the outer interval, if that ends. */
  void follow() {
    if (outer.ends) {
      end(outer.cause);
    }
  }

  private Conflict disagreement(Location place) {
    return new Conflict(
        () -> "one statement ends the interval, and another needs a next state", cause, place);
  }

  /** Adds to what happens from the next state on, if there is one. */
  public void add(Part part) {
    if (tail != null) {
      head = head == null ? tail : new Pair(head, tail);
    }
    tail = part;
  }

  @Override
  public Future freeze() {
    if (head == null) {
      return tail == null ? Future.ANY : tail.freeze();
    }
    return new Future.Both(head.freeze(), tail.freeze());
  }
}
