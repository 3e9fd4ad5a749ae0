package dev.aion.solver.msvl.configuration;

import dev.aion.solver.collect.IntList;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.reduction.Storage;
import dev.aion.solver.msvl.temporal.Future;
import dev.aion.solver.msvl.temporal.Rewriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A configuration apart from its values, which an array called its memory holds. A loop comes back
 * to equal shapes again and again.
 *
 * <p>The memory has the previous state's global cells and then the local ones, with {@link
 * State#NONE} for nil. Then come the indices and values that {@code :=} has computed, and last the
 * cells of each state that a projection remembers.
 */
public final class Shape {
  final Anatomy parts;

  private final Machine machine;
  private final Future sample;
  private final List<Storage> storages = new ArrayList<>();
  private final Map<Storage, Integer> offsets = new HashMap<>();
  private final Map<Future.Store, Integer> registers = new IdentityHashMap<>(4);
  private final int cells;
  private final int meetings;
  private final int hash;

  public Shape(Future future, Machine machine) {
    this.machine = machine;
    sample = future;
    parts = future.accept(new Anatomy(machine));
    hash = parts.key.hashCode();
    storages.addAll(machine.globals());
    storages.addAll(parts.locals);
    int next = machine.cells();
    for (Storage local : parts.locals) {
      offsets.put(local, next);
      next += local.cells;
    }
    cells = next;
    for (Future.Store store : parts.stores) {
      registers.put(store, next);
      next += store.fixed() ? 1 : 2;
    }
    meetings = next;
  }

  /** The future from which the shape was taken. */
  public Future sample() {
    return sample;
  }

  /** The sample's global and local variables. */
  public List<Storage> storages() {
    return storages;
  }

  /** The sample's stores. */
  public List<Future.Store> stores() {
    return parts.stores;
  }

  /** Every statement that may yet run. */
  public List<Statement> statements() {
    return machine.model.reach(parts.statements);
  }

  /** Whether a projection is under way. */
  public boolean projects() {
    return parts.projects;
  }

  /** A measure of how long the future is. */
  public int weight() {
    return parts.key.size();
  }

  /** The length of its memory. */
  public int size() {
    return meetings + parts.meetings.size() * cells;
  }

  /** Where the memory has the storage's first cell; negative if nowhere. */
  public int offset(Storage storage) {
    return storage.offset >= 0 ? storage.offset : offsets.getOrDefault(storage, -1);
  }

  /** Where it has the value of one of the sample's stores. An index that is not fixed follows. */
  public int register(Future.Store store) {
    return registers.get(store);
  }

  /** Whether the next state may depend on the storage's values in the previous one. */
  private boolean needs(Storage storage) {
    return machine.looksBack || parts.framed.contains(storage);
  }

  /** The places in the memory on which the rest of the run may depend. */
  int[] live() {
    IntList live = new IntList();
    for (Storage storage : storages) {
      for (int index = 0; index < storage.cells && needs(storage); index++) {
        live.add(offset(storage) + index);
      }
    }
    IntStream.range(cells, size()).forEach(live::add);
    return live.toArray();
  }

  /** The memory of the sample after this state; empty if it cannot hold one of the values. */
  public Optional<long[]> memory(State previous) {
    long[] memory = new long[size()];
    boolean fits = save(previous, memory, 0);
    for (Future.Store store : parts.stores) {
      fits &= store.value() != State.NONE;
      memory[register(store)] = store.value();
      if (!store.fixed()) {
        memory[register(store) + 1] = store.index();
      }
    }
    for (int at = 0; at < parts.meetings.size(); at++) {
      fits &= save(parts.meetings.get(at).meeting(), memory, meetings + at * cells);
    }
    return fits ? Optional.of(memory) : Optional.empty();
  }

  private boolean save(State state, long[] memory, int from) {
    boolean fits = true;
    for (Storage storage : storages) {
      fits &= state.save(storage, needs(storage), memory, from + offset(storage));
    }
    return fits;
  }

  /** The previous state that a memory holds. */
  public State previous(long[] memory) {
    return load(memory, 0);
  }

  private State load(long[] memory, int from) {
    State state = machine.emptyState();
    storages.forEach(storage -> state.load(storage, memory, from + offset(storage)));
    return state;
  }

  /** The future that a memory holds. */
  public Future future(long[] memory) {
    return sample.accept(
        new Rewriter() {
          @Override
          public Future store(Future.Store store) {
            int register = register(store);
            int index = store.fixed() ? store.index() : (int) memory[register + 1];
            return new Future.Store(
                store.storage(), index, store.fixed(), memory[register], store.origin());
          }

          @Override
          public Future projected(Future.Projected projected) {
            Future fine = projected.fine().accept(this);
            for (int at = 0; at < parts.meetings.size(); at++) {
              if (parts.meetings.get(at) == projected) {
                return projected.with(
                    fine, projected.coarse().accept(this), load(memory, meetings + at * cells));
              }
            }
            return projected.with(fine, null, null);
          }
        });
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Shape that && hash == that.hash && parts.key.equals(that.parts.key);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
