package dev.aion.dsl.spacetime.lowering;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the compiler knows of Java's types and literals. Java's own compiler checks the rest. */
public final class Types {
  /** The generated class that holds the library's classes. */
  public static final String LIBRARY = "StrategyLibrary";

  /** The generated class whose {@code out} stands for {@code System.out}; the names are as long. */
  public static final String OUTPUT = "Stdout";

  /** The lattices whose constructors take a plain value or another of their kind. */
  static final Set<String> CHAINS = Set.of("LMax", "LMin", "ES");

  private static final Set<String> PLAIN =
      Set.of(
          "", "int", "long", "double", "boolean", "Integer", "Long", "Double", "Boolean", "String",
          "Object");

  private static final Pattern NUMBER = Pattern.compile("([-\u2212]?)\\s*0*(\\d{1,10})");

  private Types() {}

  /** Whether the type is no lattice, or is not known. */
  static boolean isPlain(String type) {
    return PLAIN.contains(type);
  }

  /** The number in decimal; empty if it does not fit an {@code int}. */
  public static Optional<String> number(String digits) {
    Matcher number = NUMBER.matcher(digits);
    if (!number.matches()) {
      return Optional.empty();
    }
    long value = Long.parseLong((number.group(1).isEmpty() ? "" : "-") + number.group(2));
    return value == (int) value ? Optional.of(Long.toString(value)) : Optional.empty();
  }

  /** A Java literal, in ASCII, for any text. */
  public static String quote(String text) {
    StringBuilder literal = new StringBuilder("\"");
    text.chars()
        .forEach(
            each ->
                literal.append(
                    each > '~'
                        ? String.format("\\u%04x", each)
                        : each < ' ' || each == '"' || each == '\\'
                            ? String.format("\\%03o", each)
                            : Character.toString(each)));
    return literal + "\"";
  }
}
