package dev.aion.solver.oz.fd;

import dev.aion.solver.oz.machine.Arithmetic;
import dev.aion.solver.oz.machine.Comparison;
import dev.aion.solver.oz.machine.Node;
import dev.aion.solver.oz.machine.Propagator;
import dev.aion.solver.oz.machine.Store;
import dev.aion.solver.oz.machine.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * {@code le(X Y)}, on any integers. These constraints are the edges of a graph over the variables:
 * one is entailed if the bounds or a path say so, and a cycle makes its variables equal.
 */
final class Order extends Propagator {
  private boolean implied;

  Order(Object[] sides) {
    super(sides);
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
      if (!Comparison.AT_MOST.holds(low, high)) {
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
    if (side instanceof Variable || BasicConstraints.isOrdinary(side)) {
      return domain(index);
    }
    return Arithmetic.big(side).signum() > 0
        ? Domain.range(BasicConstraints.LARGEST, Long.MAX_VALUE)
        : Domain.range(Long.MIN_VALUE, -BasicConstraints.LARGEST);
  }
}
