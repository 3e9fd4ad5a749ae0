package dev.aion.solver.oz.fd;

import dev.aion.solver.oz.store.Domain;
import dev.aion.solver.oz.store.Integers;
import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Propagator;
import dev.aion.solver.oz.store.Store;
import dev.aion.solver.oz.store.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * {@code le(X Y)}, on any integers. These constraints are the edges of a graph over the variables:
 * one is entailed if the bounds or a path say so, and a cycle makes its variables equal.
 */
public final class Order extends Propagator {
  /** The greatest integer that can be an end of a domain. */
  private static final long LARGEST = (1L << 62) - 1;

  private boolean implied;

  public Order(Object[] sides) {
    super(sides);
  }

  /** Whether the value is an integer that can be an end of a domain. */
  public static boolean isOrdinary(Object value) {
    return value instanceof Long number && -LARGEST <= number && number <= LARGEST;
  }

  @Override
  protected Node twin() {
    return new Order(parts);
  }

  @Override
  protected boolean watchesDomains() {
    return true;
  }

  @Override
  protected void subscribed(Store store) {
    if (!(side(0) instanceof Variable low && side(1) instanceof Variable high) || low == high) {
      return;
    }
    if (!store.isLocal(low) && !store.isLocal(high)) {
      Set<Variable> above = above(low, store);
      implied = above.contains(high);
      if (implied) {
        return;
      }
      // A new edge from any of them may complete a path.
      above.forEach(variable -> store.watch(variable, this, true));
    }
    boolean hasLower = low.actors(Order.class).stream().anyMatch(edge -> edge.side(1) == low);
    if (hasLower && above(high, store).contains(low)) {
      store.unify(low, high);
    } else {
      store.announce(low);
    }
  }

  /** The variables to which the other edges lead from this one. */
  private Set<Variable> above(Variable start, Store store) {
    Set<Variable> reached = new LinkedHashSet<>();
    Deque<Variable> agenda = new ArrayDeque<>(List.of(start));
    while (!agenda.isEmpty()) {
      store.poll();
      Variable from = agenda.pop();
      for (Order edge : from.actors(Order.class)) {
        if (edge != this
            && edge.side(0) == from
            && edge.side(1) instanceof Variable to
            && reached.add(to)) {
          agenda.push(to);
        }
      }
    }
    return reached;
  }

  @Override
  protected boolean propagate(Store store) {
    if (implied || side(0) == side(1)) {
      return true;
    }
    if (side(0) instanceof Variable low) {
      store.bound(low, Long.MIN_VALUE, bounds(1).max());
    }
    if (side(1) instanceof Variable high) {
      store.bound(high, bounds(0).min(), Long.MAX_VALUE);
    }
    if (side(0) instanceof Number low && side(1) instanceof Number high) {
      if (Integers.compare(low, high) > 0) {
        store.fail();
      }
      return true;
    }
    return bounds(0).max() <= bounds(1).min();
  }

  private Object side(int index) {
    return resolve(parts[index]);
  }

  /** A domain that holds the side. An integer too large for one is somewhere beyond its end. */
  private Domain bounds(int index) {
    Object side = side(index);
    if (side instanceof Variable || isOrdinary(side)) {
      return domain(index);
    }
    return Integers.big(side).signum() > 0
        ? Domain.range(LARGEST, Long.MAX_VALUE)
        : Domain.range(Long.MIN_VALUE, -LARGEST);
  }
}
