package dev.aion.solver.msvl.temporal;

import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.reduction.Scope;
import dev.aion.solver.msvl.reduction.State;

/** A projection in one state. The coarse statement moves only where a process starts or ends. */
final class Rendezvous implements Junction {
  private final Statement.Projection projection;
  private final Interval outer;
  private final Scope scope;
  private int index;
  private Interval fine;

  /** The coarse statement's interval, if it takes part in this state. */
  private Interval coarse;

  /** Otherwise its future, unless it has ended. */
  private Future suspended;

  private State meeting;

  private Rendezvous(Statement.Projection projection, int index, Interval outer, Scope scope) {
    this.projection = projection;
    this.index = index;
    this.outer = outer;
    this.scope = scope;
  }

  static Rendezvous start(Statement.Projection projection, Reducer reducer, Context context) {
    Rendezvous junction = new Rendezvous(projection, 0, context.interval(), context.scope());
    junction.startProcess(reducer, context.previous());
    junction.suspended = new Future.Run(projection.coarse(), context.scope());
    junction.meet(reducer);
    return junction;
  }

  static Rendezvous resume(
      Future.Projected future, Reducer reducer, Interval outer, State previous) {
    Rendezvous junction =
        new Rendezvous(future.projection(), future.index(), outer, future.scope());
    junction.suspended = future.coarse();
    junction.meeting = future.meeting();
    junction.fine = reducer.within(outer, !junction.isLast());
    if (!junction.isLast()) {
      junction.fine.sequel = future.projection();
    }
    future.fine().resume(reducer, junction.fine, previous);
    return junction;
  }

  private boolean isLast() {
    return index == projection.processes().size() - 1;
  }

  private void startProcess(Reducer reducer, State previous) {
    fine = reducer.within(outer, !isLast());
    reducer.reduce(projection.processes().get(index), new Context(fine, scope, previous));
  }

  private void meet(Reducer reducer) {
    if (suspended != null) {
      coarse = reducer.within(outer, false);
      suspended.resume(reducer, coarse, meeting);
      suspended = null;
      meeting = reducer.present.state();
    }
  }

  @Override
  public boolean advance(Reducer reducer) {
    for (fine.follow(); fine.ends(); fine.follow()) {
      meet(reducer);
      if (isLast()) {
        break;
      }
      index++;
      startProcess(reducer, null);
    }
    if (coarse != null) {
      coarse.follow();
    }
    if (!fine.isDecided() || coarse != null && !coarse.isDecided()) {
      return false;
    }
    if (fine.proceeds()) {
      outer.add(this);
    } else if (coarse != null && coarse.proceeds()) {
      outer.add(coarse);
    } else {
      outer.end(fine.cause());
    }
    return true;
  }

  @Override
  public Future freeze() {
    Future rest = coarse == null ? suspended : coarse.ends() ? null : coarse.freeze();
    return new Future.Projected(
        projection, index, scope, fine.freeze(), rest, rest == null ? null : meeting);
  }
}
