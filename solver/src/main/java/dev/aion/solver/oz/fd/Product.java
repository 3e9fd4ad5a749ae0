package dev.aion.solver.oz.fd;

import dev.aion.solver.oz.store.Domain;
import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Store;

/** {@code X * Y = Z}, by its bounds. Only the product may lie outside Inf..Sup. */
public final class Product extends FiniteConstraint {
  public Product(Object[] variables) {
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

  @Override
  boolean defines(int index) {
    return index == 2;
  }

  @Override
  Domain reach(int index) {
    if (!occursOnce(index)) {
      return Domain.INTEGERS;
    }
    if (index == 2) {
      return Domain.range(finite(0).min() * finite(1).min(), finite(0).max() * finite(1).max());
    }
    Domain product = finite(2);
    long other = Math.max(1, finite(1 - index).max());
    if (product.max() < 0) {
      return Domain.range(product.min(), -1);
    }
    return product.min() == 0
        ? Domain.INTEGERS
        : Domain.range((product.min() + other - 1) / other, product.max());
  }

  private void divide(Store store, int factor, Domain other) {
    Domain product = domain(2);
    long low = other.max() == 0 ? 0 : (product.min() + other.max() - 1) / other.max();
    long high = other.min() == 0 ? Domain.SUP : product.max() / other.min();
    store.bound(parts[factor], low, high);
  }
}
