package dev.aion.solver.msvl.temporal;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** Where statements run in order, what {@code :=} computed is stored before any of them starts. */
final class EarlyStores extends Rewriter {
  private final Set<Future.Store> done = Collections.newSetFromMap(new IdentityHashMap<>(4));
  private final Present present;

  private EarlyStores(Present present) {
    this.present = present;
  }

  /** Carries out the stores that are due, and returns them. */
  static Set<Future.Store> of(Future program, Present present) {
    EarlyStores stores = new EarlyStores(present);
    program.accept(stores);
    return stores.done;
  }

  @Override
  public Future store(Future.Store store) {
    present.store(store);
    done.add(store);
    return store;
  }
}
