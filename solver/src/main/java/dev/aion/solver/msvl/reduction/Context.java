package dev.aion.solver.msvl.reduction;

/**
 * Where a statement is reduced.
 *
 * @param previous the state that {@code prev} and {@code lbf} see; null at the start of an interval
 */
record Context(Interval interval, Scope scope, State previous) {
  Context in(Interval inner) {
    return new Context(inner, scope, previous);
  }

  Context with(Scope other) {
    return new Context(interval, other, previous);
  }
}
