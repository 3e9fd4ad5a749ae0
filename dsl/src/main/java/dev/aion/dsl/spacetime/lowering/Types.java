package dev.aion.dsl.spacetime.lowering;

import com.google.common.primitives.Ints;
import java.util.Optional;
import java.util.Set;

/** What the compiler knows of Java's types and literals. Java's own compiler checks the rest. */
public final class Types {

  /** The lattices whose constructors take a plain value or another of their kind. */
  static final Set<String> CHAINS = Set.of("LMax", "LMin", "ES");

  private static final Set<String> PLAIN =
      Set.of(
          "", "int", "long", "double", "boolean", "Integer", "Long", "Double", "Boolean", "String",
          "Object");

  private Types() {}

  /** Whether the type is no lattice, or is not known. */
  static boolean isPlain(String type) {
    return PLAIN.contains(type);
  }

  /** Empty if it does not fit an {@code int}. */
  public static Optional<Integer> number(String digits) {
    return Optional.ofNullable(Ints.tryParse(digits.replace('\u2212', '-').replace(" ", "")));
  }
}
