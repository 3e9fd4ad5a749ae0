package dev.aion.solver.msvl.configuration;

import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Storage;
import dev.aion.solver.msvl.temporal.Future;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How the configurations of one shape are written so that more of them are equal. */
public final class Merge {
  /** The shape that they then have. */
  public final Shape target;

  /** For each of the target's live places, where the original memory has the value. */
  final int[] sources;

  private final Absorbed[] absorbed;
  private final boolean overwrites;

  /**
   * A store whose value goes into the previous state.
   *
   * @param cell the cell itself if the index is fixed, or else the variable's first
   * @param rivals the earlier stores that may have the same cell
   */
  private record Absorbed(int cell, boolean fixed, int register, Absorbed[] rivals) {
    int cellIn(long[] memory) {
      return fixed ? cell : cell + (int) memory[register + 1];
    }
  }

  Merge(Shape shape, Machine machine) {
    overwrites = machine.model.overwrites();
    if (shape.projects()) {
      target = shape;
      sources = shape.live();
      absorbed = new Absorbed[0];
      return;
    }
    Simplifier simplifier = new Simplifier(shape, machine);
    target = new Shape(shape.sample().accept(simplifier), machine);
    int[] origins = new int[target.size()];
    for (Storage storage : target.storages()) {
      for (int index = 0; index < storage.cells; index++) {
        origins[target.offset(storage) + index] = shape.offset(storage) + index;
      }
    }
    for (Future.Store store : target.stores()) {
      for (int at = 0; at < (store.fixed() ? 1 : 2); at++) {
        origins[target.register(store) + at] = shape.register(store) + at;
      }
    }
    sources = Arrays.stream(target.live()).map(place -> origins[place]).toArray();
    absorbed = absorbed(shape, shape.stores().stream().filter(simplifier::absorbs).toList());
  }

  private static Absorbed[] absorbed(Shape shape, List<Future.Store> stores) {
    Absorbed[] all = new Absorbed[stores.size()];
    for (int at = 0; at < all.length; at++) {
      Future.Store store = stores.get(at);
      all[at] =
          new Absorbed(
              shape.offset(store.storage()) + (store.fixed() ? store.index() : 0),
              store.fixed(),
              shape.register(store),
              IntStream.range(0, at)
                  .filter(other -> mayMeet(store, stores.get(other)))
                  .mapToObj(other -> all[other])
                  .toArray(Absorbed[]::new));
    }
    return all;
  }

  private static boolean mayMeet(Future.Store one, Future.Store other) {
    return one.storage() == other.storage()
        && (!one.fixed() || !other.fixed() || one.index() == other.index());
  }

  /** Moves the absorbed values into the previous state; false if two of them conflict. */
  boolean absorb(long[] memory) {
    for (Absorbed store : absorbed) {
      int cell = store.cellIn(memory);
      for (Absorbed rival : store.rivals) {
        if (!overwrites
            && rival.cellIn(memory) == cell
            && memory[rival.register] != memory[store.register]) {
          return false;
        }
      }
      memory[cell] = memory[store.register];
    }
    return true;
  }
}
