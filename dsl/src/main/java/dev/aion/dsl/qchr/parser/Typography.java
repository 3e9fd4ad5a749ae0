package dev.aion.dsl.qchr.parser;

import java.util.Map;

/** The characters that typeset text has in place of ASCII. */
public final class Typography {
  private static final char MINUS = '\u2212';

  private static final Map<String, String> OPERATORS =
      Map.of("≤", "=<", "≥", ">=", "→", "->", "⇔", "<=>", "⇒", "==>");

  private Typography() {}

  /** A word of a clause with plain minus signs, unless it is a quotation or a character's code. */
  public static String word(String text) {
    return text.indexOf(MINUS) < 0 || text.indexOf('\'') >= 0 || text.indexOf('"') >= 0
        ? text
        : text.replace(MINUS, '-');
  }

  /** The operator that a sign stands for, in a file that gives it no meaning of its own. */
  public static String operator(String word) {
    return OPERATORS.getOrDefault(word, word);
  }
}
