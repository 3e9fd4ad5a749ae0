package dev.aion.solver.msvl.temporal;

/** Copies a future. A subclass says what is to be different. */
public abstract class Rewriter implements Future.Visitor<Future> {
  @Override
  public Future any(Future.Any any) {
    return any;
  }

  @Override
  public Future run(Future.Run run) {
    return run;
  }

  @Override
  public Future framed(Future.Framed framed) {
    return framed;
  }

  @Override
  public Future store(Future.Store store) {
    return store;
  }

  @Override
  public Future both(Future.Both both) {
    return new Future.Both(both.left().accept(this), both.right().accept(this));
  }

  @Override
  public Future then(Future.Then then) {
    return new Future.Then(then.first().accept(this), then.rest(), then.scope());
  }

  @Override
  public Future beside(Future.Beside beside) {
    return new Future.Beside(beside.left().accept(this), beside.right().accept(this));
  }

  /** Leaves the coarse statement as it is, since that may not take part in the next state. */
  @Override
  public Future projected(Future.Projected projected) {
    return projected.with(projected.fine().accept(this), projected.coarse(), projected.meeting());
  }
}
