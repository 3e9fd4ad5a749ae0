package dev.aion.solver.oz.runtime;

import dev.aion.solver.oz.store.Task;

/** Statements that are still to run, with their frame. */
final class Continuation extends Task {
  final Statement statement;
  final Object[] frame;

  Continuation(Statement statement, Object[] frame, Task next) {
    super(null, next);
    this.statement = statement;
    this.frame = frame;
  }
}
