package dev.aion.solver.oz.store;

/** A link in a space's stack of work: an actor to resume or, in a subclass, code to run. */
public class Task {
  /** Null if the task is code. */
  public final Actor actor;

  public Task next;

  public Task(Actor actor, Task next) {
    this.actor = actor;
    this.next = next;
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
