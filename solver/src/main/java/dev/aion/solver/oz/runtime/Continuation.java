package dev.aion.solver.oz.runtime;

import dev.aion.solver.oz.store.Space;
import dev.aion.solver.oz.store.Task;

/** Statements that are still to run, with their frame. */
final class Continuation extends Task {
  private final Statement first;
  private final Object[] frame;

  Continuation(Statement first, Object[] frame, Task next) {
    super(null, next);
    this.first = first;
    this.frame = frame;
  }

  /** Runs statements until one leaves other work that comes first. */
  void run(Machine machine, Space running) {
    Task below = running.tasks;
    for (Statement statement = first; statement != null; statement = statement.next) {
      machine.site = statement.site.seenFrom(frame);
      statement.run(machine, frame);
      if (running.tasks != below
          || running.woken != null
          || running.firstQueued != null
          || running.failed) {
        if (statement.next != null) {
          insert(running, new Continuation(statement.next, frame, below));
        }
        return;
      }
    }
  }

  /** Puts the rest of a sequence under the tasks that its last statement has pushed. */
  private static void insert(Space running, Task rest) {
    if (running.tasks == rest.next) {
      running.tasks = rest;
    } else {
      Task lowest = running.tasks;
      while (lowest.next != rest.next) {
        lowest = lowest.next;
      }
      lowest.next = rest;
    }
  }
}
