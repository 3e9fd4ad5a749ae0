package dev.aion.dsl.msvl.parser;

import dev.aion.dsl.xtext.PlainSyntaxErrors;
import java.util.Map;

/** MSVL's part in wording syntax errors. */
public class MsvlSyntaxErrors extends PlainSyntaxErrors {
  private static final Map<String, String> ADVICE =
      Map.of(
          "else", "No `;` comes before `else`",
          "{",
              "A body in braces follows the condition of `if` or `while`, or the `:` of `exists` or `forall`",
          "if",
              "Statements are joined by `;` or `and`, and an `if` within an expression needs brackets",
          ".", "Values are integers, and a range is written `1..5`",
          "\"", "This quotation is never closed");

  @Override
  protected String advice(String token) {
    return switch (token) {
      case "\u2010", "\u2011", "\u2013", "\u2014" -> "Write `-`";
      case "\u00D7", "\u2217", "\u00B7" -> "Write `*`";
      case "\u201C", "\u201D" -> "Write the straight quote `\"`";
      case "\u2026" -> "A range is written `1..5`";
      case "\uFB01" -> "Write the two letters `fi`";
      default ->
          ADVICE.getOrDefault(
              token,
              Character.isLetter(token.charAt(0)) ? "Is a `;` or an `and` missing before it?" : "");
    };
  }

  @Override
  protected String expectedIn(String rule) {
    return switch (rule) {
      case "Simple", "Unary" -> "a statement or an expression";
      case "Name", "Declarator", "Binder" -> "a name";
      default -> "";
    };
  }
}
