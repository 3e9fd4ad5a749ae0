package dev.aion.solver.msvl.compiled;

import dev.aion.solver.msvl.model.Operator;
import java.util.List;

/**
 * An expression or a command over a shape's memory.
 *
 * @param operator that of a {@link Kind#BINARY}; otherwise null
 * @param size how many nodes it has when written out
 */
public record Code(Kind kind, long number, Operator operator, List<Code> operands, int size) {
  /** What the number and the operands mean. */
  public enum Kind {
    NUMBER,
    /** The temporary of that number. */
    TEMPORARY,
    /** The memory at the number plus the operand, even if that is nil. */
    LOAD,
    /** The operand; declines if it is nil. */
    KNOWN,
    /** The operand; declines unless it is an index below the number. */
    INDEX,
    BINARY,
    /** The second operand if the first is not 0, or else the third. */
    CASES,
    /** The value of the region's call of that number, with these arguments. */
    CALL,
    /** One of so many alternatives. */
    CHOICE,
    /** Leaves the state to the reducer. */
    DECLINE,
    /** Sets the temporary of that number. */
    LET,
    /** Ends with the number as its outcome, unless the operand holds. */
    REQUIRE,
    /** Writes the second operand to the memory at the number plus the first. */
    PUT,
    /** Writes the second operand to as many places as the first says, from the number on. */
    FILL,
    /** The operand is the state's truths, and the number its delays. */
    LABEL
  }

  static final Code DECLINE = of(Kind.DECLINE, 0);
  static final Code ZERO = number(0);
  static final Code ONE = number(1);

  static Code number(long value) {
    return of(Kind.NUMBER, value);
  }

  static Code of(Kind kind, long number, Code... operands) {
    return of(kind, number, null, List.of(operands));
  }

  private static Code of(Kind kind, long number, Operator operator, List<Code> operands) {
    int size = 1;
    for (int at = 0; at < operands.size(); at++) {
      if (operands.get(at) == DECLINE && (at == 0 || kind != Kind.CASES)) {
        return DECLINE;
      }
      size += operands.get(at).size;
    }
    if (size > Tree.LARGEST) {
      throw new TooComplex();
    }
    return new Code(kind, number, operator, operands, size);
  }

  boolean isNumber() {
    return kind == Kind.NUMBER;
  }

  /** Both operands are computed, whatever the operator. */
  static Code binary(Operator operator, Code left, Code right) {
    try {
      return left.isNumber() && right.isNumber()
          ? number(operator.apply(left.number, right.number))
          : of(Kind.BINARY, 0, operator, List.of(left, right));
    } catch (ArithmeticException undefined) {
      return DECLINE;
    }
  }

  static Code cases(Code condition, Code whenTrue, Code whenFalse) {
    if (condition.isNumber()) {
      return condition.number != 0 ? whenTrue : whenFalse;
    }
    return of(Kind.CASES, 0, condition, whenTrue, whenFalse);
  }

  static Code index(Code value, int size) {
    if (value.isNumber()) {
      return value.number >= 0 && value.number < size ? value : DECLINE;
    }
    return of(Kind.INDEX, size, value);
  }
}
