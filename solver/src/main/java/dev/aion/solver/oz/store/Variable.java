package dev.aion.solver.oz.store;

import java.util.ArrayList;
import java.util.List;

/** A logic variable. While a local space constrains a global one, it holds a {@link Loan} of it. */
public final class Variable extends Node {
  Object value;
  public Domain domain;
  Waiter waiters;

  /** The loan of the innermost running space that has borrowed it, if any has. */
  Loan loan;

  /** Grows with the longest chain of aliases that ends here, so that chains can be kept short. */
  byte rank;

  /** Whether its domain lies within Inf..Sup only because the program gave it none. */
  boolean assumed;

  /** Whether it is the result of an optimiser's cost function, and no variable of the query. */
  public boolean cost;

  /** What the program calls it, if anything. */
  public String name;

  public Variable(Space home, String name) {
    super(NO_PARTS);
    this.home = home;
    this.name = name;
  }

  /** The integers that it may be; null if it is not known to be an integer. */
  public Domain domain() {
    return domain;
  }

  /** Whether it is a cost, which a constraint that defines it may leave outside Inf..Sup. */
  public boolean isCost() {
    return cost;
  }

  @Override
  protected Node twin() {
    Variable twin = new Variable(null, name);
    twin.domain = domain;
    twin.assumed = assumed;
    twin.cost = cost;
    return twin;
  }

  @Override
  protected void copyReferences(Copier copier) {
    ((Variable) forward).waiters = Waiter.copy(waiters, copier);
  }

  /** Whether the value is an integer that its assumed range rules out. */
  public boolean assumesAway(Object number) {
    return assumed && number instanceof Number && !Domain.FINITE.admits(number);
  }

  /** The actors of one kind that wait for it, in the running space and in those around that. */
  public <T extends Actor> List<T> actors(Class<T> kind) {
    List<T> actors = new ArrayList<>();
    collect(waiters, kind, actors);
    for (Loan each = loan; each != null; each = each.outer) {
      collect(each.waiters, kind, actors);
    }
    return actors;
  }

  private static <T> void collect(Waiter waiters, Class<T> kind, List<T> actors) {
    for (Waiter each = waiters; each != null; each = each.next) {
      if (each.isCurrent() && kind.isInstance(each.actor)) {
        actors.add(kind.cast(each.actor));
      }
    }
  }

  public boolean isAwaitedBy(Actor actor) {
    for (Waiter each = waiters; each != null; each = each.next) {
      if (each.actor == actor && each.isCurrent()) {
        return true;
      }
    }
    return false;
  }
}
