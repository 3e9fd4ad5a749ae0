package dev.aion.solver.oz.fd;

import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Store;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The variables, each plus its offset, all differ. A value that is taken leaves the others. */
public final class Distinct extends FiniteConstraint {
  private long[] offsets;

  public Distinct(Object[] variables, long[] offsets) {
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
    for (int fixed = countFixed(); fixed > 0 && !store.isFailed(); fixed = countFixed()) {
      store.poll();
      long[] taken = takeFixed(fixed);
      for (int at = 1; at < taken.length; at++) {
        if (taken[at] == taken[at - 1]) {
          store.fail();
        }
      }
      for (int at = 0; at < parts.length && !store.isFailed(); at++) {
        store.exclude(parts[at], taken, -offsets[at]);
      }
    }
    return store.isFailed() || areApart(store);
  }

  private int countFixed() {
    int fixed = 0;
    for (int at = 0; at < parts.length; at++) {
      fixed += resolve(parts[at]) instanceof Long ? 1 : 0;
    }
    return fixed;
  }

  /** Drops the terms that have a value, and returns those values in order. */
  private long[] takeFixed(int fixed) {
    long[] taken = new long[fixed];
    Object[] open = new Object[parts.length - fixed];
    long[] shifts = new long[open.length];
    for (int at = 0, kept = 0; at < parts.length; at++) {
      if (resolve(parts[at]) instanceof Long value) {
        taken[at - kept] = value + offsets[at];
      } else {
        open[kept] = parts[at];
        shifts[kept++] = offsets[at];
      }
    }
    parts = open;
    offsets = shifts;
    if (fixed > 1) {
      Arrays.sort(taken);
    }
    return taken;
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

  private boolean areApart(Store store) {
    for (int one = 1; one < parts.length; one++) {
      store.poll();
      for (int other = 0; other < one; other++) {
        if (domain(one).meets(domain(other), offsets[other] - offsets[one])) {
          return false;
        }
      }
    }
    return true;
  }
}
