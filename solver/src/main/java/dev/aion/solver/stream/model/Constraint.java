package dev.aion.solver.stream.model;

import dev.aion.solver.Location;
import java.util.List;
import java.util.Optional;

/**
 * A relation between two streams.
 *
 * @param origin the statement that it comes from; the instances of a {@code forall} share one
 */
public record Constraint(Term left, Kind kind, Term right, Location origin) {
  /** The relations. All but {@code until} must hold at every time. */
  public enum Kind {
    LESS("<", Operator.LT),
    AT_MOST("<=", Operator.LE),
    EQUAL("==", Operator.EQ),
    UNEQUAL("!=", Operator.NE),
    AT_LEAST(">=", Operator.GE),
    GREATER(">", Operator.GT),
    IMPLIES("->", null),
    UNTIL("until", null);

    private final String symbol;
    private final Operator comparison;

    Kind(String symbol, Operator comparison) {
      this.symbol = symbol;
      this.comparison = comparison;
    }

    /** How a model spells it. */
    public String symbol() {
      return symbol;
    }

    /** The comparison that says, as a stream, where one of the six relations holds. */
    public Optional<Operator> comparison() {
      return Optional.ofNullable(comparison);
    }
  }

  /** Both sides. */
  public List<Term> sides() {
    return List.of(left, right);
  }

  /** A term that is true exactly when a constraint other than {@code until} holds. */
  public Term condition(Terms terms) {
    if (kind == Kind.UNTIL) {
      throw new IllegalStateException("until is not pointwise");
    }
    return kind == Kind.IMPLIES
        ? terms.apply(Operator.OR, terms.not(left), right)
        : terms.apply(kind.comparison, left, right);
  }
}
