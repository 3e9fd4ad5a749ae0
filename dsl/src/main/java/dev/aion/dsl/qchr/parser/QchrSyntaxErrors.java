package dev.aion.dsl.qchr.parser;

import dev.aion.dsl.xtext.PlainSyntaxErrors;

/** This grammar's part in wording syntax errors. */
public class QchrSyntaxErrors extends PlainSyntaxErrors {
  @Override
  protected String expectedIn(String rule) {
    return switch (rule) {
      case "Document" -> "a rule or a directive";
      case "Clause", "Items" -> "a full stop";
      default -> "";
    };
  }

  @Override
  protected String advice(String token) {
    if (token.startsWith("/*")) {
      return "This comment is never closed";
    }
    if (token.startsWith("java") && token.contains("{")) {
      return "This block of Java is never closed";
    }
    return token.equals("'") || token.equals("\"")
        ? "This quotation is not closed on its line"
        : "";
  }
}
