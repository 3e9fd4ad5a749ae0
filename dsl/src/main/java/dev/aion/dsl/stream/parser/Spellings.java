package dev.aion.dsl.stream.parser;

import dev.aion.solver.stream.model.Constraint;
import dev.aion.solver.stream.model.Operator;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads operators as models spell them. */
public final class Spellings {
  private static final Map<String, String> TYPOGRAPHIC =
      Map.of("≤", "<=", "≥", ">=", "≠", "!=", "→", "->", "−", "-", "−>", "->");

  private static final Map<String, Operator> INFIX =
      Arrays.stream(Operator.values())
          .filter(operator -> !operator.symbol().isEmpty())
          .collect(Collectors.toUnmodifiableMap(Operator::symbol, operator -> operator));

  private Spellings() {}

  /** The ASCII spelling of an operator. */
  public static String plain(String symbol) {
    return TYPOGRAPHIC.getOrDefault(symbol, symbol);
  }

  /** The operator with this symbol; a minus is {@link Operator#NEGATE}. */
  public static Operator operator(String symbol) {
    return INFIX.get(plain(symbol));
  }

  /** The relation with this symbol. */
  public static Constraint.Kind relation(String symbol) {
    return Arrays.stream(Constraint.Kind.values())
        .filter(kind -> kind.symbol().equals(plain(symbol)))
        .findFirst()
        .orElseThrow();
  }

  /** The relation that requires what the operator compares, such as {@code <=} for {@code le}. */
  public static Optional<Constraint.Kind> relationFor(String symbol) {
    return Arrays.stream(Constraint.Kind.values())
        .filter(kind -> kind.comparison().equals(Optional.of(operator(symbol))))
        .findFirst();
  }
}
