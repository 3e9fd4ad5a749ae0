package dev.aion.solver.oz.fd;

import dev.aion.solver.oz.machine.Node;
import dev.aion.solver.oz.machine.Propagator;
import dev.aion.solver.oz.machine.Store;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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
    int open = parts.length;
    for (int at = 0; at < open && !store.isFailed(); at++) {
      if (resolve(parts[at]) instanceof Long value) {
        // Copies of the propagator share the offsets, but each has parts of its own.
        offsets = open == parts.length ? offsets.clone() : offsets;
        long taken = value + offsets[at];
        open--;
        parts[at] = parts[open];
        offsets[at] = offsets[open];
        for (int other = 0; other < open; other++) {
          store.exclude(parts[other], taken - offsets[other]);
        }
        at = -1;
      }
    }
    if (open < parts.length) {
      parts = Arrays.copyOf(parts, open);
    }
    return store.isFailed() || areApart();
  }

  @Override
  protected boolean isIdempotent() {
    return true;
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
