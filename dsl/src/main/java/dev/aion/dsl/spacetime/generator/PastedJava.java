package dev.aion.dsl.spacetime.generator;

/** Makes Java of a member's text, which may have been pasted from a typeset page. */
final class PastedJava {
  private PastedJava() {}

  /** Respells spaces and signs outside comments and literals, and keeps columns where it can. */
  static String plain(String text) {
    StringBuilder java = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int end = literalEnd(text, at);
      if (end > at) {
        java.append(text, at, end);
        at = end;
      } else {
        String sign = spelling(text.charAt(at++));
        java.append(sign);
        at +=
            sign.length() > 1 && at < text.length() && spelling(text.charAt(at)).equals(" ")
                ? 1
                : 0;
      }
    }
    return java.toString();
  }

  private static String spelling(char sign) {
    return switch (sign) {
      case '\u2212' -> "-";
      case '\u2264' -> "<=";
      case '\u2265' -> ">=";
      case '\u2260' -> "!=";
      case '\u000B', '\u0085', '\u200B', '\u2060', '\uFEFF' -> " ";
      default -> Character.isSpaceChar(sign) ? " " : String.valueOf(sign);
    };
  }

  /** The end of the comment or literal that starts here; the start itself if none does. */
  private static int literalEnd(String text, int start) {
    if (text.startsWith("//", start)) {
      int end = start;
      while (end < text.length() && "\r\n".indexOf(text.charAt(end)) < 0) {
        end++;
      }
      return end;
    }
    if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      return close < 0 ? text.length() : close + 2;
    }
    if (text.charAt(start) != '"' && text.charAt(start) != '\'') {
      return start;
    }
    String quote = text.substring(start, start + (text.startsWith("\"\"\"", start) ? 3 : 1));
    int at = start + quote.length();
    while (at < text.length() && !text.startsWith(quote, at)) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), at + quote.length());
  }
}
