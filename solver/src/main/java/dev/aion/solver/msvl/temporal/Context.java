package dev.aion.solver.msvl.temporal;

import dev.aion.solver.msvl.reduction.Scope;
import dev.aion.solver.msvl.reduction.State;

/**
 * Where a statement is reduced.
 *
 * @param previous the state that {@code prev} and {@code lbf} see; null at the start of an interval
 */
public record Context(Interval interval, Scope scope, State previous) {
  Context in(Interval inner) {
    return new Context(inner, scope, previous);
  }

  Context with(Scope other) {
    return new Context(interval, other, previous);
  }
}
