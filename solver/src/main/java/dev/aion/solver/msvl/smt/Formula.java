package dev.aion.solver.msvl.smt;

import java.math.BigInteger;
import java.util.List;

/**
 * A term of SMT-LIB's {@code QF_LIA}. Its symbols are operators, numerals and generated names, so
 * nothing that a user wrote reaches a solver. Formulas share their parts, so whatever walks one
 * must know a part by its identity, and visit it once.
 */
public record Formula(String symbol, List<Formula> operands) {
  /** The formula that always holds. */
  public static final Formula TRUE = of("true");

  /** The formula that never holds. */
  public static final Formula FALSE = of("false");

  /** An operator applied to operands, or a symbol alone. */
  public static Formula of(String symbol, Formula... operands) {
    return new Formula(symbol, List.of(operands));
  }

  /** An integer. SMT-LIB has no negative literals. */
  public static Formula number(BigInteger value) {
    return value.signum() < 0 ? of("-", number(value.negate())) : of(value.toString());
  }

  /** An integer. */
  public static Formula number(long value) {
    return number(BigInteger.valueOf(value));
  }

  /** The unknown with that number. */
  public static Formula unknown(int number) {
    return of("v" + number);
  }

  /** 1 if the condition holds, and otherwise 0. */
  public static Formula indicator(Formula condition) {
    return of("ite", condition, number(1), number(0));
  }

  /** The conjunction, without the operands that are {@link #TRUE}. */
  public static Formula all(List<Formula> conditions) {
    List<Formula> open = conditions.stream().filter(each -> each != TRUE).toList();
    return open.isEmpty() ? TRUE : open.size() == 1 ? open.get(0) : new Formula("and", open);
  }

  @Override
  public String toString() {
    return FormulaText.of(this);
  }
}
