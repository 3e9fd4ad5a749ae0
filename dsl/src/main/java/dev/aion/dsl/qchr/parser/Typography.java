package dev.aion.dsl.qchr.parser;

import java.util.Map;
import java.util.regex.Pattern;

/** The characters that typeset text has in place of ASCII. */
public final class Typography {
  static final char MINUS = '\u2212';

  /** White space, as a character class. */
  static final String SPACE = "[\\s\\p{Z}\\u0085\\u200B\\u2060\\uFEFF]";

  private static final Pattern ANY_SPACE = Pattern.compile(SPACE);
  private static final Map<String, String> OPERATORS =
      Map.of("≤", "=<", "≥", ">=", "→", "->", "⇔", "<=>", "⇒", "==>");
  private static final Map<Character, String> JAVA = Map.of('≤', "<=", '≥', ">=", '≠', "!=");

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

  /**
   * Java with plain spaces and minus signs outside its comments and literals; as long as before.
   */
  public static String javaSpaces(String text) {
    String code = JavaText.code(text);
    char[] plain = text.toCharArray();
    for (int at = 0; at < plain.length; at++) {
      char letter = code.charAt(at);
      if (letter == MINUS) {
        plain[at] = '-';
      } else if (letter > '~' && ANY_SPACE.matcher(String.valueOf(letter)).matches()) {
        plain[at] = ' ';
      }
    }
    return new String(plain);
  }

  /** Java with plain comparisons. Each takes the place of a space after it, to keep the columns. */
  public static String javaOperators(String text) {
    String code = JavaText.code(text);
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      String operator = JAVA.get(code.charAt(at));
      if (operator == null) {
        plain.append(text.charAt(at++));
      } else {
        plain.append(operator);
        at += text.startsWith(" ", at + 1) ? 2 : 1;
      }
    }
    return plain.toString();
  }
}
