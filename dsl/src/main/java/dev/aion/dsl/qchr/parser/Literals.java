package dev.aion.dsl.qchr.parser;

import dev.aion.solver.Location;
import dev.aion.solver.qchr.term.Arithmetic;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of numbers and quotations. */
final class Literals {
  private static final int MOST_DIGITS = 100_000;
  private static final Pattern ESCAPE =
      Pattern.compile(
          "(?s)\\\\(?:x(\\p{XDigit}{1,6})\\\\?|([0-7]{1,7})\\\\?|u(\\p{XDigit}{4})|\r\n|.)|''|\"\"");

  private Literals() {}

  static Number number(String text, Location place) throws Misreading {
    if (text.startsWith("0'")) {
      return (long) (unquote("'" + text.substring(2) + "'", place) + "\n").codePointAt(0);
    }
    if (text.length() > MOST_DIGITS) {
      throw Misreading.syntax(place, "A number may have at most 100,000 digits");
    }
    int mark = text.indexOf('\'');
    if (mark > 0) {
      try {
        return Arithmetic.normal(
            new BigInteger(text.substring(mark + 1), Integer.parseInt(text.substring(0, mark))));
      } catch (NumberFormatException wrong) {
        throw Misreading.syntax(place, "A digit here is too large for its radix");
      }
    }
    int radix =
        text.startsWith("0x") ? 16 : text.startsWith("0o") ? 8 : text.startsWith("0b") ? 2 : 10;
    String digits = text.substring(radix == 10 ? 0 : 2).replace("_", "");
    if (radix != 10 || digits.matches("\\d+")) {
      return Arithmetic.normal(new BigInteger(digits, radix));
    }
    double value = Double.parseDouble(digits);
    if (Double.isInfinite(value)) {
      throw Misreading.syntax(place, "This is too large for a float");
    }
    return value;
  }

  /** The letters between the quotation marks. */
  static String unquote(String text, Location place) throws Misreading {
    StringBuilder letters = new StringBuilder();
    Matcher escape = ESCAPE.matcher(text.substring(1, text.length() - 1));
    while (escape.find()) {
      String found = escape.group();
      String meant =
          found.charAt(0) == '\\'
              ? escaped(escape, place)
              : found.substring(found.charAt(0) == text.charAt(0) ? 1 : 0);
      escape.appendReplacement(letters, Matcher.quoteReplacement(meant));
    }
    return escape.appendTail(letters).toString();
  }

  private static String escaped(Matcher escape, Location place) throws Misreading {
    for (int group = 1; group <= escape.groupCount(); group++) {
      int code =
          escape.group(group) == null
              ? -1
              : Integer.parseInt(escape.group(group), group == 2 ? 8 : 16);
      if (Character.isValidCodePoint(code)) {
        return Character.toString(code);
      }
    }
    char letter = escape.group().charAt(1);
    int named = "abtnvfres\\'\"`".indexOf(letter);
    if (named < 0 && letter != '\n' && letter != '\r') {
      throw Misreading.syntax(place, "`" + escape.group() + "` is not an escape sequence");
    }
    return named < 0 ? "" : "\007\b\t\n\013\f\r\033 \\'\"`".substring(named, named + 1);
  }
}
