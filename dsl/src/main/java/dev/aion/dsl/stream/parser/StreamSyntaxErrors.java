package dev.aion.dsl.stream.parser;

import dev.aion.dsl.xtext.PlainSyntaxErrors;

/** The stream grammar's part in wording syntax errors. */
public class StreamSyntaxErrors extends PlainSyntaxErrors {
  @Override
  protected String expectedIn(String rule) {
    return switch (rule) {
      case "Variables" -> "`:` or `with alphabet`";
      case "Alphabet" -> "`,` or `..`";
      case "TableDeclaration" -> "`:`";
      case "Forall", "Rule" -> "a constraint";
      case "Document", "Statement" -> "a declaration or a constraint";
      case "Expression", "LaterEquality", "Unary", "Cell" -> "an expression";
      default -> "";
    };
  }

  @Override
  protected String advice(String token) {
    return switch (token) {
      case "=" -> "Equality is `==` in a constraint and `eq` in an expression";
      case "&" -> "Conjunction is written `and`";
      case "|" -> "Disjunction is written `or`";
      case "!" -> "Negation is written `not`";
      case "not" -> "Here `not` needs parentheses around it";
      case "\u2013", "\u2014", "\u2010", "\u2011" -> "A minus is written `-`";
      case "\u00D7", "\u00B7", "\u2217" -> "A product is written `*`";
      case "\u2032", "\u2019" -> "The next value of `x` is written `next x`";
      case "." -> "Values are integers, and a range is written `1..5`";
      default -> "";
    };
  }
}
