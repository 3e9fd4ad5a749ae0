package dev.aion.solver.oz.machine;

/** A link in a stack of work: statements with their frame, or an actor to resume. */
final class Task {
  final Statement statement;
  final Object[] frame;
  final Actor actor;
  Task next;

  Task(Statement statement, Object[] frame, Task next) {
    this.statement = statement;
    this.frame = frame;
    this.next = next;
    actor = null;
  }

  Task(Actor actor, Task next) {
    this.actor = actor;
    this.next = next;
    statement = null;
    frame = null;
  }

  /** The upper stack on top of the lower. */
  static Task join(Task upper, Task lower) {
    if (upper == null) {
      return lower;
    }
    Task last = upper;
    while (last.next != null) {
      last = last.next;
    }
    last.next = lower;
    return upper;
  }
}
