package dev.aion.solver.oz.fd;

import dev.aion.solver.oz.machine.Node;
import dev.aion.solver.oz.machine.Propagator;
import dev.aion.solver.oz.machine.Store;
import java.util.ArrayList;
import java.util.List;

/** The first part is the position, from 1, of the second among the rest. It works on domains. */
final class Element extends Propagator {
  Element(Object[] variables) {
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
    store.bound(parts[0], 1, parts.length - 2);
    if (store.isFailed()) {
      return false;
    }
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
}
