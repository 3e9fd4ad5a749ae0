package dev.aion.solver.oz.fd;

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
  private boolean implied;

  public Order(Object[] sides) {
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
    if (side(0) instanceof Variable low && greatest(1) != null) {
      store.atMost(low, greatest(1));
    }
    if (side(1) instanceof Variable high && least(0) != null) {
      store.atLeast(high, least(0));
    }
    if (side(0) instanceof Number low && side(1) instanceof Number high) {
      if (Integers.compare(low, high) > 0) {
        store.fail();
      }
      return true;
    }
    return greatest(0) != null && least(1) != null && Integers.compare(greatest(0), least(1)) <= 0;
  }

  private Object side(int index) {
    return resolve(parts[index]);
  }

  private Number least(int index) {
    return side(index) instanceof Number number ? number : domain(index).least();
  }

  private Number greatest(int index) {
    return side(index) instanceof Number number ? number : domain(index).greatest();
  }
}
