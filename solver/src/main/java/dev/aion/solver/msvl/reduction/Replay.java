package dev.aion.solver.msvl.reduction;

import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.model.Term;

/**
 * The cells of a state that is built by repeating a {@link Journal}. Frames are applied first, on
 * the assumption that nothing assigns a framed cell after it was read. Whatever is in doubt, from a
 * nil to an overflow, abandons the replay and is left to the reducer.
 */
final class Replay {
  private static final byte KEPT = State.FRAMED | State.KNOWN;
  private static final byte KEPT_NIL = State.FRAMED | State.FRAMED_NIL | State.NIL;

  boolean abandoned;

  private final Machine machine;

  /** For each cell, the last replay that read its framed value. */
  private final long[] reliedOn;

  private long number;
  private long[] values;
  private byte[] flags;

  /** A term, compiled. */
  interface Code {
    long run();
  }

  /** Refuses a term that a replay cannot compute. */
  static final class Unsupported extends Exception {
    private static final long serialVersionUID = 1L;

    Unsupported() {
      super(null, null, false, false);
    }
  }

  Replay(Machine machine) {
    this.machine = machine;
    reliedOn = new long[machine.cells()];
  }

  State begin(Storage[] framed, State previous) {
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

  void assign(int cell, long value) {
    abandoned |=
        reliedOn[cell] == number || (flags[cell] & State.ASSIGNED) != 0 && values[cell] != value;
    values[cell] = value;
    flags[cell] = (byte) (flags[cell] & State.FRAMED | State.ASSIGNED | State.KNOWN);
  }

  private long read(int cell, boolean mustBeAssigned) {
    if ((flags[cell] & State.ASSIGNED) == 0) {
      abandoned |= mustBeAssigned || flags[cell] != KEPT;
      reliedOn[cell] = number;
    }
    return values[cell];
  }

  Storage storage(Term.Read read) throws Unsupported {
    if (read.variable().local()) {
      throw new Unsupported();
    }
    return machine.scope.storage(read.variable());
  }

  /**
   * Compiles the term.
   *
   * @param steers whether a guard may depend on it. Then to rely on the frame of a variable that is
   *     assigned late would be a choice, which only the reducer makes.
   */
  Code compile(Term term, boolean steers) throws Unsupported {
    if (term instanceof Term.Constant constant) {
      long value = constant.value();
      return () -> value;
    } else if (term instanceof Term.Read read) {
      int offset = storage(read).offset;
      boolean doubtful = steers && storage(read).late;
      Code index = index(read, steers);
      return read.operands().isEmpty()
          ? () -> read(offset, doubtful)
          : () -> read(offset + (int) index.run(), doubtful);
    } else if (term instanceof Term.Not not) {
      Code operand = compile(not.operand(), steers);
      return () -> operand.run() == 0 ? 1 : 0;
    } else if (term instanceof Term.Cases cases) {
      Code condition = compile(cases.condition(), steers);
      Code whenTrue = compile(cases.whenTrue(), steers);
      Code whenFalse = compile(cases.whenFalse(), steers);
      return () -> (condition.run() != 0 ? whenTrue : whenFalse).run();
    } else if (term instanceof Term.Binary binary) {
      Operator operator = binary.operator();
      Code left = compile(binary.left(), steers);
      Code right = compile(binary.right(), steers);
      return switch (operator) {
        case AND -> () -> left.run() != 0 && right.run() != 0 ? 1 : 0;
        case OR -> () -> left.run() != 0 || right.run() != 0 ? 1 : 0;
        default -> () -> operator.apply(left.run(), right.run());
      };
    }
    throw new Unsupported();
  }

  /** Compiles the cell's position in its variable. */
  Code index(Term.Read read, boolean steers) throws Unsupported {
    Code position = () -> 0;
    for (int at = 0; at < read.operands().size(); at++) {
      Code outer = position;
      Code inner = compile(read.operands().get(at), steers);
      int size = storage(read).variable.sizes().get(at);
      position = () -> outer.run() * size + bounded(inner.run(), size);
    }
    return position;
  }

  private long bounded(long index, int size) {
    boolean inside = index >= 0 && index < size;
    abandoned |= !inside;
    return inside ? index : 0;
  }
}
