package dev.aion.dsl.qchr.parser;

/** Tells Java's code from its comments and literals. */
public final class JavaText {
  private static final String BLOCK = "\"\"\"";

  private JavaText() {}

  /** Where the comment or literal that starts here ends; for code, the next offset. */
  static int after(String text, int at) {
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
}
