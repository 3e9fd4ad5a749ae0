package dev.aion.solver.msvl.reduction;

/**
 * The cells of a state that is built by repeating what an earlier one did. Frames are applied
 * first, on the assumption that nothing assigns a framed cell after it was read. Whatever is in
 * doubt, from a nil to an overflow, abandons the replay, and the state is then reduced in full.
 */
public final class ReplayedCells {
  private static final byte KEPT = State.FRAMED | State.KNOWN;
  private static final byte KEPT_NIL = State.FRAMED | State.FRAMED_NIL | State.NIL;

  public boolean abandoned;

  private final Machine machine;

  /** For each cell, the last replay that read its framed value. */
  private final long[] reliedOn;

  private long number;
  private long[] values;
  private byte[] flags;

  public ReplayedCells(Machine machine) {
    this.machine = machine;
    reliedOn = new long[machine.cells()];
  }

  public State begin(Storage[] framed, State previous) {
    State state = machine.emptyState();
    values = state.values;
    flags = state.flags;
    abandoned = false;
    number++;
    for (Storage storage : framed) {
      for (int cell = storage.offset; cell < storage.offset + storage.cells; cell++) {
        boolean known = previous.has(cell, State.KNOWN);
        values[cell] = known ? previous.values[cell] : 0;
        flags[cell] = known ? KEPT : KEPT_NIL;
      }
    }
    return state;
  }

  public void assign(int cell, long value) {
    abandoned |=
        reliedOn[cell] == number || (flags[cell] & State.ASSIGNED) != 0 && values[cell] != value;
    values[cell] = value;
    flags[cell] = (byte) (flags[cell] & State.FRAMED | State.ASSIGNED | State.KNOWN);
  }

  public long read(int cell, boolean mustBeAssigned) {
    if ((flags[cell] & State.ASSIGNED) == 0) {
      abandoned |= mustBeAssigned || flags[cell] != KEPT;
      reliedOn[cell] = number;
    }
    return values[cell];
  }
}
