package dev.aion.solver.oz.store;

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

  /** The current waiters of a list, for the copies of their actors. */
  static Waiter copy(Waiter waiters, Copier copier) {
    Waiter first = null;
    Waiter last = null;
    for (Waiter each = waiters; each != null; each = each.next) {
      if (each.isCurrent()) {
        Waiter copy = new Waiter((Actor) copier.of(each.actor), each.onDomain, null);
        if (last == null) {
          first = copy;
        } else {
          last.next = copy;
        }
        last = copy;
      }
    }
    return first;
  }

  boolean isCurrent() {
    return ticket == actor.ticket;
  }
}
