package dev.aion.solver.msvl.temporal;

/** Two parallel processes. The outer interval ends when both have. */
record Fork(Interval left, Interval right, Interval outer) implements Junction {
  @Override
  public boolean advance(Reducer reducer) {
    left.follow();
    right.follow();
    if (!left.isDecided() || !right.isDecided()) {
      return false;
    }
    if (left.ends() && right.ends()) {
      outer.end(right.cause());
    } else {
      outer.add(this);
    }
    return true;
  }

  @Override
  public Future freeze() {
    if (left.ends() || right.ends()) {
      return (left.ends() ? right : left).freeze();
    }
    return new Future.Beside(left.freeze(), right.freeze());
  }
}
