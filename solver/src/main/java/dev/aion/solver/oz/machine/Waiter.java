package dev.aion.solver.oz.machine;

/** One link in a variable's list of waiting actors, newest first. */
final class Waiter {
  final Actor actor;

  /** Whether a narrower domain wakes the actor too, and not only a binding. */
  final boolean onDomain;

  Waiter next;
  private final int ticket;

  Waiter(Actor actor, boolean onDomain, Waiter next) {
    this.actor = actor;
    this.onDomain = onDomain;
    this.next = next;
    ticket = actor.ticket;
  }

  boolean isCurrent() {
    return ticket == actor.ticket;
  }
}
