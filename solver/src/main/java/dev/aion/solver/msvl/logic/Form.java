package dev.aion.solver.msvl.logic;

import java.util.List;

/**
 * A formula over the basic operators. {@link NormalForms} makes each only once, so equal ones are
 * the same object.
 */
final class Form {
  enum Kind {
    TRUE,
    CONDITION,
    LENGTH,
    NOT,
    OR,
    NEXT,
    CHOP,
    STAR,
    PROJECTION,
    /**
     * Some reading of a star merges with the first one. The operands are the star, what the first
     * has left, and what the others have.
     */
    MERGE,
    /** Endlessly many do. */
    MERGES
  }

  final Kind kind;
  final long number;
  final List<Form> operands;
  final int serial;

  /** A bit for each condition that the first state may decide. */
  final long reads;

  Form(Kind kind, long number, List<Form> operands, int serial) {
    this.kind = kind;
    this.number = number;
    this.operands = operands;
    this.serial = serial;
    long bits = kind == Kind.CONDITION ? 1L << number : 0;
    for (Form operand : operands) {
      bits |= kind == Kind.NEXT ? 0 : operand.reads;
    }
    reads = bits;
  }

  Form first() {
    return operands.get(0);
  }

  Form last() {
    return operands.get(operands.size() - 1);
  }

  /** Whether an endless run fails it by putting it off from state to state. */
  boolean isPromise() {
    return switch (kind) {
      case CHOP, MERGE -> true;
      case NOT -> first().kind == Kind.MERGES;
      case TRUE, CONDITION, LENGTH, OR, NEXT, STAR, PROJECTION, MERGES -> false;
    };
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return serial;
  }
}
