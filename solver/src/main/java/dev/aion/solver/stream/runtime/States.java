package dev.aion.solver.stream.runtime;

import dev.aion.solver.collect.IntList;
import dev.aion.solver.collect.TupleTable;
import dev.aion.solver.stream.analysis.StepSystem.Register;
import java.util.List;

/**
 * Numbers the values that the registers take together; 0 is their values at the start. Meeting a
 * number again, at a time of the same phase, is the paper's dominance detection.
 */
final class States {
  private final TupleTable table;
  private final long[] draft;
  private final int[] pending;

  States(List<Register> registers) {
    long[] low = new long[registers.size()];
    long[] high = new long[low.length];
    draft = new long[low.length];
    IntList untils = new IntList();
    for (int at = 0; at < low.length; at++) {
      Register register = registers.get(at);
      low[at] = register.variable().alphabet().low();
      high[at] = register.variable().alphabet().high();
      draft[at] = register.initial();
      if (register.kind() == Register.Kind.PENDING) {
        untils.add(at);
      }
    }
    pending = untils.toArray();
    table = new TupleTable(low, high);
    table.intern(draft);
  }

  /** The array to fill before {@link #intern}. */
  long[] draft() {
    return draft;
  }

  int intern() {
    return table.intern(draft);
  }

  long register(int state, int register) {
    return table.get(state, register);
  }

  /** Whether every {@code until} has been met. */
  boolean isAccepting(int state) {
    for (int register : pending) {
      if (table.get(state, register) != 0) {
        return false;
      }
    }
    return true;
  }
}
