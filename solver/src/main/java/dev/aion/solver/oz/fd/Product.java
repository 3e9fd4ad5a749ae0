package dev.aion.solver.oz.fd;

import dev.aion.solver.oz.machine.Node;
import dev.aion.solver.oz.machine.Propagator;
import dev.aion.solver.oz.machine.Store;

/** {@code X * Y = Z}, by its bounds. Finite domains have no negative values. */
final class Product extends Propagator {
  Product(Object[] variables) {
    super(variables);
  }

  @Override
  protected Node twin() {
    return new Product(parts);
  }

  @Override
  protected boolean watchesDomains() {
    return true;
  }

  @Override
  protected boolean propagate(Store store) {
    long least = domain(0).min() * domain(1).min();
    long most = domain(0).max() * domain(1).max();
    store.bound(parts[2], least, most);
    if (least == most) {
      return true;
    }
    divide(store, 0, domain(1));
    divide(store, 1, domain(0));
    return false;
  }

  private void divide(Store store, int factor, Domain other) {
    Domain product = domain(2);
    long low = other.max() == 0 ? 0 : (product.min() + other.max() - 1) / other.max();
    long high = other.min() == 0 ? Domain.SUP : product.max() / other.min();
    store.bound(parts[factor], low, high);
  }
}
