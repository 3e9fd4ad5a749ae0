package dev.aion.dsl.msvl.parser;

import dev.aion.dsl.xtext.PlainSyntaxErrors;
import java.util.Map;
import java.util.regex.Pattern;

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

  private static final Pattern OPERATOR =
      Pattern.compile("([-+*/%=<>!\u2212\u2260\u2264\u2265\u21D0\u2190\u00AC]|\\bmod|\\.\\.)$");
  private static final Pattern OPENING =
      Pattern.compile(
          "(^|[;,:(\\[{|&\u2225\u2227\u2228]|\\b(and|AND|or|OR|prj|if|then|else|while|do|in|where))$");

  /** After the start of a property block or one of its definitions, and not within the next. */
  private static final Pattern IN_FORMULA =
      Pattern.compile("(</|\\bdefine \\S+ : [^;]*;)(?!.*(/>|\\bdefine\\b))");

  /** A word out of place starts a new statement only if one can have ended before it. */
  @Override
  protected String advice(String token, String before) {
    if (IN_FORMULA.matcher(before).find()) {
      return adviceInFormula(token, before);
    }
    if (!Character.isLetter(token.charAt(0)) || token.equals("if")) {
      return advice(token);
    }
    if (OPERATOR.matcher(before).find()) {
      return "Is an operand missing before it?";
    }
    return OPENING.matcher(before).find() && !token.equals("else") ? "" : advice(token);
  }

  private static String adviceInFormula(String token, String before) {
    if (token.equals("/>")) {
      return before.endsWith(";") ? "No `;` ends a formula" : "";
    }
    return "A formula names its tests, as in `define p: x > 0; alw(p)`. Its other operators are"
        + " `!`, `and`, `or`, `->`, `<->`, `;`, `#` and `prj`";
  }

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
      case "Modal" -> "a formula";
      default -> "";
    };
  }
}
