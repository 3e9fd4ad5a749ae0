package dev.aion.dsl.oz.parser;

import dev.aion.dsl.xtext.PlainSyntaxErrors;

/** The Oz grammar's part in wording syntax errors. */
public class OzSyntaxErrors extends PlainSyntaxErrors {
  @Override
  protected String expectedIn(String rule) {
    return switch (rule) {
      case "Identifier", "Formal" -> "a variable";
      case "Literal" -> "an integer or an atom";
      case "Method" -> "a method's name";
      case "Document", "TopPhrase", "Block", "Clause" -> "a statement";
      default -> "an expression";
    };
  }

  @Override
  protected String advice(String token) {
    return switch (token) {
      case "-", "\u2212", "\u223C", "\u02DC" -> "A negative number is written `~1`";
      case "\u2010", "\u2011", "\u2013", "\u2014" ->
          "Write `-` to subtract, or `~1` for a negative number";
      case "\u2018", "\u2019", "\u2032" -> "Write the straight quote `'`";
      case "\u00D7", "\u2217", "\u00B7" -> "Write `*`";
      case "\uFB01" -> "Write the two letters `fi`";
      case "=" -> "Equality is a single `=`, and at most is `=<`";
      case "," -> "Arguments are parted by spaces";
      case ";" -> "Statements are parted by spaces";
      case "\"", "\u201C", "\u201D" -> "There are no strings; an atom is quoted like 'this'";
      case "/" -> "Division is `div`, and a comment starts with `%`";
      case "[]" -> "`[]` parts clauses; the empty list is `nil`";
      case "." -> "There are no fractions or fields; take a tuple apart with `case`";
      case "param", "declare" -> "It can stand only at the top level";
      default -> "";
    };
  }
}
