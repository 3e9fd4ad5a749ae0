package dev.aion.dsl.host;

import java.util.Map;
import java.util.regex.Pattern;

/** Tells Java's code from its comments and literals, and respells what was pasted from a PDF. */
public final class JavaCode {
  /** White space as a character class, with the odd kinds that come with pasted text. */
  public static final String SPACE = "[\\s\\p{Z}\\u0085\\u200B\\u2060\\uFEFF]";

  private static final Pattern ONE_SPACE = Pattern.compile(SPACE);
  private static final String BLOCK = "\"\"\"";

  private static final Map<Character, String> OPERATORS = Map.of('≤', "<=", '≥', ">=", '≠', "!=");

  private JavaCode() {}

  /** Where the comment or literal that starts here ends; for code, the next offset. */
  public static int after(String text, int at) {
    char first = text.charAt(at);
    if (text.startsWith("/*", at)) {
      int end = text.indexOf("*/", at + 2);
      return end < 0 ? text.length() : end + 2;
    }
    if (text.startsWith(BLOCK, at)) {
      return until(text, at + BLOCK.length(), BLOCK);
    }
    if (text.startsWith("//", at)) {
      return until(text, at + 2, "\n");
    }
    return first == '"' || first == '\'' ? until(text, at + 1, String.valueOf(first)) : at + 1;
  }

  private static int until(String text, int from, String end) {
    int at = from;
    while (at < text.length() && !text.startsWith(end, at)) {
      if (end.length() == 1 && (text.charAt(at) == '\n' || text.charAt(at) == '\r')) {
        return at;
      }
      at += text.charAt(at) == '\\' && !end.equals("\n") ? 2 : 1;
    }
    return Math.min(text.length(), at + end.length());
  }

  /** The text with spaces in place of its comments and literals. */
  public static String code(String text) {
    StringBuilder code = new StringBuilder();
    for (int at = 0; at < text.length(); at = code.length()) {
      int length = after(text, at) - at;
      code.append(length == 1 ? text.substring(at, at + 1) : " ".repeat(length));
    }
    return code.toString();
  }

  /**
   * Java with plain spaces and minus signs outside its comments and literals; as long as before.
   */
  public static String plainSpaces(String text) {
    String code = code(text);
    char[] plain = text.toCharArray();
    for (int at = 0; at < plain.length; at++) {
      char letter = code.charAt(at);
      if (letter == '\u2212') {
        plain[at] = '-';
      } else if ((letter > '~' || letter == '\u000B') && isSpace(letter)) {
        plain[at] = ' ';
      }
    }
    return new String(plain);
  }

  /** Java with plain comparisons. Each takes the place of a space after it, to keep the columns. */
  public static String plainOperators(String text) {
    String code = code(text);
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      String operator = OPERATORS.get(code.charAt(at));
      if (operator == null) {
        plain.append(text.charAt(at++));
      } else {
        plain.append(operator);
        at += text.startsWith(" ", at + 1) ? 2 : 1;
      }
    }
    return plain.toString();
  }

  /** Whether it is a {@link #SPACE}. */
  public static boolean isSpace(char letter) {
    return letter == ' ' || ONE_SPACE.matcher(String.valueOf(letter)).matches();
  }
}
