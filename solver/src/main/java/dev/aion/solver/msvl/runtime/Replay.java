package dev.aion.solver.msvl.runtime;

import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.ReplayedCells;
import dev.aion.solver.msvl.reduction.Storage;

/** Compiles the terms of a {@link Journal} to closures over {@link ReplayedCells}. */
final class Replay {
  final ReplayedCells cells;

  private final Machine machine;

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
    cells = new ReplayedCells(machine);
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
   * @param steers whether a guard may depend on it. If so, reading the framed value of a
   *     {@linkplain Storage#late late} variable abandons the replay: an assignment behind that
   *     guard could change the value, and the search must try both.
   */
  Code compile(Term term, boolean steers) throws Unsupported {
    return switch (term.kind()) {
      case CONSTANT -> {
        long value = ((Term.Constant) term).value();
        yield () -> value;
      }
      case READ -> read((Term.Read) term, steers);
      case NOT -> {
        Code operand = compile(((Term.Not) term).operand(), steers);
        yield () -> operand.run() == 0 ? 1 : 0;
      }
      case CASES -> cases((Term.Cases) term, steers);
      case BINARY -> binary((Term.Binary) term, steers);
      case NIL, DISTINCT, NEXT, PREVIOUS, RESULT -> throw new Unsupported();
    };
  }

  private Code read(Term.Read read, boolean steers) throws Unsupported {
    int offset = storage(read).offset;
    boolean doubtful = steers && storage(read).late;
    Code index = index(read, steers);
    return read.operands().isEmpty()
        ? () -> cells.read(offset, doubtful)
        : () -> cells.read(offset + (int) index.run(), doubtful);
  }

  private Code cases(Term.Cases cases, boolean steers) throws Unsupported {
    Code condition = compile(cases.condition(), steers);
    Code whenTrue = compile(cases.whenTrue(), steers);
    Code whenFalse = compile(cases.whenFalse(), steers);
    return () -> (condition.run() != 0 ? whenTrue : whenFalse).run();
  }

  private Code binary(Term.Binary binary, boolean steers) throws Unsupported {
    Operator operator = binary.operator();
    Code left = compile(binary.left(), steers);
    Code right = compile(binary.right(), steers);
    return switch (operator) {
      case AND -> () -> left.run() != 0 && right.run() != 0 ? 1 : 0;
      case OR -> () -> left.run() != 0 || right.run() != 0 ? 1 : 0;
      default -> () -> operator.apply(left.run(), right.run());
    };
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
    cells.abandoned |= !inside;
    return inside ? index : 0;
  }
}
