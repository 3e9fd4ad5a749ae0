package dev.aion.solver.oz.machine;

import dev.aion.solver.oz.fd.Domain;

/** A logic variable. While a local space constrains a global one, it holds a {@link Loan} of it. */
public final class Variable extends Node {
  Object value;
  Domain domain;
  Waiter waiters;
  boolean borrowed;

  /** What the program calls it, if anything. */
  String name;

  Variable(Space home, String name) {
    super(NO_PARTS);
    this.home = home;
    this.name = name;
  }

  /** The integers that it may be; null if it is not known to be an integer. */
  public Domain domain() {
    return domain;
  }

  @Override
  protected Node twin() {
    Variable twin = new Variable(null, name);
    twin.domain = domain;
    return twin;
  }

  @Override
  void copyReferences(Copier copier) {
    Waiter last = null;
    for (Waiter each = waiters; each != null; each = each.next) {
      if (each.isCurrent()) {
        Waiter copy = new Waiter((Actor) copier.of(each.actor), each.onDomain, null);
        if (last == null) {
          ((Variable) forward).waiters = copy;
        } else {
          last.next = copy;
        }
        last = copy;
      }
    }
  }

  boolean isAwaitedBy(Actor actor) {
    for (Waiter each = waiters; each != null; each = each.next) {
      if (each.actor == actor && each.isCurrent()) {
        return true;
      }
    }
    return false;
  }
}
