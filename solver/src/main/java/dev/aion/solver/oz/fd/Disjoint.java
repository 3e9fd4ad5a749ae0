package dev.aion.solver.oz.fd;

import dev.aion.solver.oz.store.Domain;
import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Store;

/**
 * Two tasks do not overlap. The parts are their starts, and their order: 0 if the first task comes
 * first, and 1 if the second does.
 */
public final class Disjoint extends FiniteConstraint {
  private static final int ORDER = 2;

  private final long[] durations;

  public Disjoint(Object[] variables, long[] durations) {
    super(variables);
    this.durations = durations;
  }

  @Override
  protected Node twin() {
    return new Disjoint(parts, durations);
  }

  @Override
  protected boolean watchesDomains() {
    return true;
  }

  @Override
  protected boolean propagate(Store store) {
    for (int first = 0; first < 2; first++) {
      if (!mayLead(first)) {
        store.exclude(parts[ORDER], first);
      }
    }
    if (store.isFailed() || !(resolve(parts[ORDER]) instanceof Long order)) {
      return false;
    }
    int first = order.intValue();
    int second = 1 - first;
    if (areOne() && durations[first] > 0) {
      store.fail();
    }
    if (areOne()) {
      return true;
    }
    store.bound(parts[second], min(first) + durations[first], Long.MAX_VALUE);
    store.bound(parts[first], Long.MIN_VALUE, max(second) - durations[first]);
    return max(first) + durations[first] <= min(second);
  }

  @Override
  Domain reach(int task) {
    if (areOne() || !(resolve(parts[ORDER]) instanceof Long first)) {
      return Domain.INTEGERS;
    }
    return task == first
        ? Domain.range(Long.MIN_VALUE, finite(1 - task).max() - durations[task])
        : Domain.range(finite(1 - task).min() + durations[1 - task], Long.MAX_VALUE);
  }

  private boolean mayLead(int task) {
    return areOne() ? durations[task] <= 0 : min(task) + durations[task] <= max(1 - task);
  }

  private boolean areOne() {
    return resolve(parts[0]) == resolve(parts[1]);
  }
}
