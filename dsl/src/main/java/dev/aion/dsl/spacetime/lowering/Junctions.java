package dev.aion.dsl.spacetime.lowering;

import java.util.List;
import java.util.StringJoiner;

/** Writes a chain of {@code and} and {@code or}, which groups to the right. */
final class Junctions {
  /** Operands to a Java method, whose size is limited. */
  private static final int CHUNK = 200;

  private Junctions() {}

  /** A long chain is cut into links, each a class with constants of its own. */
  static String java(List<String> operands, List<String> operators) {
    String last = operands.get(operators.size());
    if (operators.size() <= CHUNK) {
      return nested(operands, operators, last);
    }
    StringJoiner links = new StringJoiner(", ", Expressions.TRUTH + ".chain(" + last + ", ", ")");
    for (int from = 0; from < operators.size(); from += CHUNK) {
      int to = Math.min(operators.size(), from + CHUNK);
      links.add(
          "new %s.Link() { public %1$s before(%1$s rest$) { return %s; } }"
              .formatted(
                  Expressions.TRUTH,
                  nested(operands.subList(from, to), operators.subList(from, to), "rest$")));
    }
    return links.toString();
  }

  private static String nested(List<String> operands, List<String> operators, String last) {
    StringBuilder java = new StringBuilder();
    for (int at = 0; at < operators.size(); at++) {
      java.append(operands.get(at)).append('.').append(operators.get(at)).append('(');
    }
    return java + last + ")".repeat(operators.size());
  }
}
