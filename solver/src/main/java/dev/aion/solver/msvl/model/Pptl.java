package dev.aion.solver.msvl.model;

import java.util.List;

/**
 * A formula of propositional projection temporal logic, as a property block writes it.
 *
 * @param number the bit of a condition, or the steps of a length; otherwise 0
 */
public record Pptl(Kind kind, long number, List<Pptl> operands) {
  /** The operators. The operands of a projection are its processes, and then its coarse formula. */
  public enum Kind {
    TRUE,
    FALSE,
    CONDITION,
    LENGTH,
    MORE,
    NOT,
    AND,
    OR,
    IMPLIES,
    IFF,
    NEXT,
    WEAK_NEXT,
    CHOP,
    SOMETIMES,
    ALWAYS,
    FIN,
    KEEP,
    HALT,
    STAR,
    PROJECTION
  }

  /** Copies the list. */
  public Pptl {
    operands = List.copyOf(operands);
  }

  /** An operator with its operands. */
  public static Pptl of(Kind kind, Pptl... operands) {
    return new Pptl(kind, 0, List.of(operands));
  }
}
