package dev.aion.solver.oz.fd;

import dev.aion.solver.oz.store.Domain;
import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Store;
import java.util.ArrayList;
import java.util.List;

/**
 * The first part, which must be a position from 1, is that of the second among the rest. It works
 * on domains.
 */
public final class Element extends FiniteConstraint {
  public Element(Object[] variables) {
    super(variables);
  }

  @Override
  protected Node twin() {
    return new Element(parts);
  }

  @Override
  protected boolean watchesDomains() {
    return true;
  }

  @Override
  protected boolean propagate(Store store) {
    List<Domain> reachable = new ArrayList<>();
    boolean allSame = true;
    for (long position : domain(0).values()) {
      store.poll();
      int at = (int) position + 1;
      if (domain(at).meets(domain(1), 0)) {
        reachable.add(domain(at));
        allSame &= resolve(parts[at]).equals(resolve(parts[1]));
      } else {
        store.exclude(parts[0], position);
      }
    }
    store.narrow(parts[1], Domain.union(reachable));
    if (!store.isFailed() && domain(0).isSingle()) {
      store.unify(parts[1], parts[(int) domain(0).min() + 1]);
      return true;
    }
    return allSame;
  }

  @Override
  boolean defines(int index) {
    return index == 1;
  }

  @Override
  Domain reach(int index) {
    if (!occursOnce(index)) {
      return Domain.INTEGERS;
    }
    if (index == 1) {
      return Domain.union(
          domain(0).values().stream().map(at -> finite(at.intValue() + 1)).toList());
    }
    return domain(0).isSingle() && min(0) + 1 == index ? finite(1) : Domain.INTEGERS;
  }
}
