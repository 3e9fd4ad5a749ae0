package dev.aion.solver.oz.fd;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import dev.aion.solver.oz.machine.Node;
import dev.aion.solver.oz.machine.Propagator;
import java.util.Set;
import dev.aion.solver.oz.machine.Store;
/** The variables, each plus its offset, all differ. A value that is taken leaves the others. */
final class Distinct extends Propagator {
  private long[] offsets;

  Distinct(Object[] variables, long[] offsets) {
    super(variables);
    this.offsets = offsets;
  }

  @Override
  protected Node twin() {
    return new Distinct(parts, offsets);
  }

  @Override
  protected boolean watchesDomains() {
    return false;
  }

  @Override
  protected boolean propagate(Store store) {
    for (int at = 0; at < parts.length && !store.isFailed(); at++) {
      if (resolve(parts[at]) instanceof Long value) {
        long taken = value + offsets[at];
        drop(at);
        for (int other = 0; other < parts.length; other++) {
          store.exclude(parts[other], taken - offsets[other]);
        }
        at = -1;
      }
    }
    return store.isFailed() || areApart();
  }

  /** Copies of the propagator share the offsets, so these are replaced and not changed. */
  private void drop(int at) {
    int last = parts.length - 1;
    Object[] fewerParts = new Object[last];
    System.arraycopy(parts, 0, fewerParts, 0, last);
    long[] fewerOffsets = Arrays.copyOf(offsets, last);
    if (at < last) {
      fewerParts[at] = parts[last];
      fewerOffsets[at] = offsets[last];
    }
    parts = fewerParts;
    offsets = fewerOffsets;
  }

  @Override
  protected void simplify() {
    Set<List<Object>> terms = new HashSet<>();
    for (int at = 0; at < parts.length; at++) {
      if (!terms.add(List.of(resolve(parts[at]), offsets[at]))) {
        // One term twice can never differ from itself, just like one number twice.
        parts = new Object[] {0L, 0L};
        offsets = new long[2];
        return;
      }
    }
  }

  private boolean areApart() {
    for (int one = 1; one < parts.length; one++) {
      for (int other = 0; other < one; other++) {
        if (domain(one).meets(domain(other), offsets[other] - offsets[one])) {
          return false;
        }
      }
    }
    return true;
  }
}
