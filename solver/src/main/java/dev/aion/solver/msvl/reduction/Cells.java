package dev.aion.solver.msvl.reduction;

import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Gives the current state's cells their values, by the rules of framing, and remembers which
 * statement gave each.
 */
public final class Cells {
  private static final int FINAL = State.KNOWN | State.NIL;

  /** See {@link Model#overwrites}. */
  public final boolean overwrites;

  private State state;

  /** By cell, and meaningful only where the current state's flags say so. */
  private Location[] sources = new Location[0];

  private Location[] frames = new Location[0];

  public Cells(boolean overwrites) {
    this.overwrites = overwrites;
  }

  public State state() {
    return state;
  }

  public void begin(State empty) {
    state = empty;
    reserve();
  }

  /** The storage's first cell. */
  public int place(Storage storage) {
    if (storage.offset >= 0) {
      return storage.offset;
    }
    int first = state.place(storage);
    reserve();
    return first;
  }

  private void reserve() {
    if (sources.length < state.values.length) {
      sources = Arrays.copyOf(sources, 2 * state.values.length);
      frames = Arrays.copyOf(frames, sources.length);
    }
  }

  public boolean isFinal(int cell) {
    return state.has(cell, FINAL);
  }

  /** Whether the cell keeps its value unless an assignment turns up. */
  public boolean isKeepable(int cell) {
    return state.has(cell, State.FRAMED) && isUnclaimed(cell);
  }

  /** Whether nothing has given the cell a value or promised to. */
  public boolean isUnclaimed(int cell) {
    return !state.has(cell, FINAL | State.ASSIGNED | State.AWAITED);
  }

  /** The statement that gave the cell its value, if there is one. */
  public Optional<Location> source(int cell) {
    return state.has(cell, State.KNOWN)
        ? Optional.of(sources[cell])
        : state.has(cell, State.FRAMED) ? Optional.of(frames[cell]) : Optional.empty();
  }

  public void bind(int cell, long value, Location place) {
    if (overwrites && state.has(cell, State.ASSIGNED)) {
      state.flags[cell] = (byte) (state.flags[cell] & ~State.NIL);
    } else if (isFinal(cell)) {
      if (state.has(cell, State.NIL) || state.read(cell) != value) {
        throw clash(cell, value, place);
      }
      return;
    }
    if (state.has(cell, State.FRAMED)
        && (state.has(cell, State.FRAMED_NIL) || state.values[cell] != value)) {
      state.mark(cell, State.CHANGED);
    }
    state.values[cell] = value;
    state.mark(cell, State.KNOWN);
    sources[cell] = place;
  }

  /** Sets one of {@link State}'s flags. */
  public void mark(int cell, int flag) {
    state.mark(cell, flag);
  }

  /** Sets the state's output. */
  public void print(String text) {
    state.output = text;
  }

  /** Binds the cells to a solver's solution, which the choices hold. */
  public void pick(List<Integer> unknowns, long[] values, Choices choices, Location place) {
    state.picker = choices;
    for (int at = 0; at < unknowns.size(); at++) {
      bind(unknowns.get(at), values[at], place);
      state.mark(unknowns.get(at), State.PICKED);
    }
  }

  /** Asks the test while the cells have these values, and then takes them back. */
  public boolean holdsWith(List<Integer> unknowns, long[] values, BooleanSupplier test) {
    long[] oldValues = state.values.clone();
    byte[] oldFlags = state.flags.clone();
    for (int at = 0; at < values.length; at++) {
      state.values[unknowns.get(at)] = values[at];
      state.mark(unknowns.get(at), State.KNOWN);
    }
    boolean holds = test.getAsBoolean();
    state.values = oldValues;
    state.flags = oldFlags;
    return holds;
  }

  /** Names the statement as the source of the cell's value, if a solver picked that. */
  public void credit(int cell, Location place) {
    if (state.has(cell, State.PICKED)) {
      sources[cell] = place;
    }
  }

  private Conflict clash(int cell, long value, Location place) {
    State at = state;
    return new Conflict(
        () ->
            at.name(cell)
                + " is both "
                + (at.has(cell, State.NIL) ? "nil" : at.owner(cell).variable.typed(at.values[cell]))
                + " and "
                + at.owner(cell).variable.typed(value),
        place,
        source(cell).orElse(place));
  }

  /** Frames each cell of the storage with its value in the previous state, which may be null. */
  public void keep(Storage storage, State previous, Location place) {
    int first = place(storage);
    int old = previous == null || previous == State.ZEROS ? -1 : previous.find(storage);
    for (int index = 0; index < storage.cells; ) {
      int count = old < 0 ? 1 : previous.alike(old + index, old + storage.cells);
      if (count > 1
          && previous.has(old + index, State.KNOWN)
          && !previous.has(old + index, State.PICKED)) {
        keepAll(first + index, count, previous, old + index, place);
      } else {
        for (int at = index; at < index + count; at++) {
          keep(first + at, previous, old < 0 ? old : old + at, place);
        }
      }
      index += count;
    }
  }

  /** Copies stretches that nothing has touched yet at once. The old cells are known, not picked. */
  private void keepAll(int first, int total, State previous, int old, Location place) {
    for (int index = 0; index < total; ) {
      int cell = first + index;
      int count = state.flags[cell] == 0 ? state.alike(cell, first + total) : 1;
      if (count == 1) {
        keep(cell, previous, old + index, place);
      } else {
        System.arraycopy(previous.values, old + index, state.values, cell, count);
        Arrays.fill(frames, cell, cell + count, place);
        state.mark(cell, count, State.FRAMED);
        if (overwrites) {
          settle(cell, count);
        }
      }
      index += count;
    }
  }

  /** The old cell is negative if the previous state has none. */
  private void keep(int cell, State previous, int old, Location place) {
    boolean stored = old >= 0 && previous.has(old, State.KNOWN);
    boolean valued = stored || previous == State.ZEROS;
    long value = stored ? previous.read(old) : 0;
    if (state.has(cell, FINAL | State.FRAMED)) {
      boolean hasValue =
          state.has(cell, State.KNOWN) || !state.has(cell, State.NIL | State.FRAMED_NIL);
      boolean same = valued ? hasValue && state.read(cell) == value : !hasValue;
      state.mark(cell, same ? State.FRAMED : State.FRAMED | State.CHANGED);
    } else {
      state.values[cell] = value;
      state.mark(cell, valued ? State.FRAMED : State.FRAMED | State.FRAMED_NIL);
    }
    frames[cell] = place;
    if (overwrites && isUnclaimed(cell)) {
      settle(cell);
    }
  }

  /** Makes the cell final as it is when nothing gives it a value: framed, or else nil. */
  public void settle(int cell) {
    if (state.has(cell, State.FRAMED) && !state.has(cell, State.FRAMED_NIL)) {
      state.mark(cell, State.KNOWN);
      sources[cell] = frames[cell];
    } else {
      state.mark(cell, State.NIL);
    }
  }

  /** The same for so many cells that are {@linkplain State#alike alike}. */
  private void settle(int cell, int count) {
    if (count == 1) {
      settle(cell);
    } else if (state.has(cell, State.FRAMED) && !state.has(cell, State.FRAMED_NIL)) {
      state.mark(cell, count, State.KNOWN);
      System.arraycopy(frames, cell, sources, cell, count);
    } else {
      state.mark(cell, count, State.NIL);
    }
  }

  /** Settles every cell that keeps its value; false if there is none. */
  public boolean settleFramed() {
    boolean any = false;
    for (int cell = 0, count; cell < state.flags.length; cell += count) {
      count = state.alike(cell, state.flags.length);
      if (isKeepable(cell)) {
        settle(cell, count);
        any = true;
      }
    }
    return any;
  }

  /** The minimal model: no assignment flag is set that no statement asked for. */
  public void finish() {
    for (int cell = 0, count; cell < state.flags.length; cell += count) {
      count = state.alike(cell, state.flags.length);
      if (state.has(cell, State.FRAMED) && !state.has(cell, State.ASSIGNED)) {
        if (state.has(cell, State.CHANGED)) {
          throw unassignedChange(cell);
        } else if (!isFinal(cell)) {
          settle(cell, count);
        }
      }
    }
  }

  private Conflict unassignedChange(int cell) {
    State at = state;
    return new Conflict(
        () -> at.name(cell) + " is framed, so only an assignment can change it",
        frames[cell],
        source(cell).orElseThrow());
  }
}
