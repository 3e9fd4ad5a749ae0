package dev.aion.solver.msvl.temporal;

import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.reduction.Scope;

/** A sequence: when the inner interval ends, the rest starts in the same state. */
record Sequel(Interval inner, Statement rest, Interval outer, Scope scope) implements Junction {
  @Override
  public boolean advance(Reducer reducer) {
    inner.follow();
    if (inner.ends()) {
      reducer.reduce(rest, new Context(outer, scope, null));
    } else if (inner.proceeds()) {
      outer.add(this);
    }
    return inner.isDecided();
  }

  @Override
  public Future freeze() {
    return new Future.Then(inner.freeze(), rest, scope);
  }
}
