package dev.aion.solver.spacetime.store;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import org.chocosolver.memory.trailing.EnvironmentTrailing;
import org.chocosolver.memory.trailing.StoredBool;
import org.chocosolver.memory.trailing.StoredDouble;
import org.chocosolver.memory.trailing.StoredInt;
import org.chocosolver.memory.trailing.StoredLong;
import org.chocosolver.memory.trailing.trail.IStoredBoolTrail;
import org.chocosolver.memory.trailing.trail.IStoredDoubleTrail;
import org.chocosolver.memory.trailing.trail.IStoredIntTrail;
import org.chocosolver.memory.trailing.trail.IStoredLongTrail;

/**
 * Lets variables and propagators that are made during a search survive backtracking. Their
 * constructors fill backtrackable cells, which Choco would empty again on leaving the world, and a
 * node that is recomputed would then find them broken.
 *
 * <p>A cell reports its changes to the trail that the environment had when the cell was made. A
 * nursery takes that place: while it is open it drops the changes, and later it hands them on.
 */
final class Nursery
    implements IStoredIntTrail, IStoredLongTrail, IStoredBoolTrail, IStoredDoubleTrail {
  /** The world of a cell that has never changed. */
  private static final int NEVER = -1;

  private static final VarHandle INTS = field("intTrail", IStoredIntTrail.class);
  private static final VarHandle LONGS = field("longTrail", IStoredLongTrail.class);
  private static final VarHandle BOOLS = field("boolTrail", IStoredBoolTrail.class);
  private static final VarHandle DOUBLES = field("doubleTrail", IStoredDoubleTrail.class);

  /** Choco's own trails, which alone are told of worlds. */
  private record Trails(
      EnvironmentTrailing worlds,
      IStoredIntTrail ints,
      IStoredLongTrail longs,
      IStoredBoolTrail bools,
      IStoredDoubleTrail doubles) {}

  private final Trails trails;

  /** For each cell whose change was dropped, what makes it report the next one. */
  private final List<Runnable> rearming = new ArrayList<>();

  private boolean open = true;

  private Nursery(Trails trails) {
    this.trails = trails;
    INTS.set(trails.worlds, (IStoredIntTrail) this);
    LONGS.set(trails.worlds, (IStoredLongTrail) this);
    BOOLS.set(trails.worlds, (IStoredBoolTrail) this);
    DOUBLES.set(trails.worlds, (IStoredDoubleTrail) this);
  }

  /** Opens a nursery for the cells that are made from now on. */
  static Nursery in(EnvironmentTrailing worlds) {
    return worlds.getIntTrail() instanceof Nursery earlier
        ? earlier.next()
        : new Nursery(
            new Trails(
                worlds,
                worlds.getIntTrail(),
                worlds.getLongTrail(),
                worlds.getBoolTrail(),
                worlds.getDoubleTrail()));
  }

  /** Choco's setters refuse a second trail. */
  private static VarHandle field(String name, Class<?> type) {
    try {
      return MethodHandles.privateLookupIn(EnvironmentTrailing.class, MethodHandles.lookup())
          .findVarHandle(EnvironmentTrailing.class, name, type);
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException(missing);
    }
  }

  /** Makes the present values of its cells their initial ones, which no backtracking undoes. */
  void close() {
    open = false;
    rearming.forEach(Runnable::run);
    rearming.clear();
  }

  /** Closes this nursery, and opens another. */
  Nursery next() {
    close();
    return new Nursery(trails);
  }

  @Override
  public void savePreviousState(StoredInt cell, int value, int world) {
    if (open) {
      rearming.add(() -> cell.overrideTimeStamp(NEVER));
    } else {
      trails.ints.savePreviousState(cell, value, world);
    }
  }

  @Override
  public void savePreviousState(StoredLong cell, long value, int world) {
    if (open) {
      rearming.add(() -> cell.overrideTimeStamp(NEVER));
    } else {
      trails.longs.savePreviousState(cell, value, world);
    }
  }

  @Override
  public void savePreviousState(StoredBool cell, boolean value, int world) {
    if (open) {
      rearming.add(() -> cell.overrideTimeStamp(NEVER));
    } else {
      trails.bools.savePreviousState(cell, value, world);
    }
  }

  @Override
  public void savePreviousState(StoredDouble cell, double value, int world) {
    if (open) {
      rearming.add(() -> cell.overrideTimeStamp(NEVER));
    } else {
      trails.doubles.savePreviousState(cell, value, world);
    }
  }

  @Override
  public void worldPush(int world) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void worldPop(int world) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void worldCommit(int world) {
    throw new UnsupportedOperationException();
  }
}
