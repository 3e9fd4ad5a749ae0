package dev.aion.solver.qchr.term;

import java.util.Locale;
import java.util.regex.Pattern;

/** Which atoms SWI-Prolog quotes, and which tokens it parts with a space. */
final class Spelling {
  private static final String WORD = "[\\p{L}\\p{Mn}\\p{Mc}\\p{Nd}\\p{Nl}_]";
  private static final String SYMBOL = "[-+*/\\\\^<>=~:.?@#&$[\\p{S}\\p{P}&&[^\\p{ASCII}]]]";
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?!\\p{IsUppercase})[\\p{L}\\p{Nl}]"
              + WORD
              + "*+|(?!/\\*|\\.\\z)"
              + SYMBOL
              + "++|\\[]|\\{}|[!;\u00b2\u00b3\u00b9\u00bc-\u00be]");
  private static final Pattern WORD_PART = Pattern.compile(WORD);
  private static final Pattern SYMBOL_PART = Pattern.compile(SYMBOL);
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{C}\\p{Z}&&[^ ]]");

  /** For ASCII, which nearly every token ends in, the patterns' answers. */
  private static final Kind[] KINDS = new Kind[128];

  private enum Kind {
    WORD,
    SYMBOL,
    OTHER
  }

  static {
    for (int letter = 0; letter < KINDS.length; letter++) {
      KINDS[letter] = classify(letter);
    }
  }

  private Spelling() {}

  private static Kind classify(int letter) {
    String text = Character.toString(letter);
    if (WORD_PART.matcher(text).matches()) {
      return Kind.WORD;
    }
    return SYMBOL_PART.matcher(text).matches() ? Kind.SYMBOL : Kind.OTHER;
  }

  private static Kind kind(int letter) {
    return letter < KINDS.length ? KINDS[letter] : classify(letter);
  }

  /** Whether a token that ends in one letter would be read as one with the next. */
  static boolean joins(int last, int first) {
    if (first == '\'' || first == '"') {
      return last == first || first == '\'' && last >= '0' && last <= '9';
    }
    return kind(last) != Kind.OTHER && kind(last) == kind(first);
  }

  /** The atom, in quotes if it needs them. */
  static String atom(String name) {
    return PLAIN.matcher(name).matches() ? name : quote(name, '\'');
  }

  static String quote(String value, char mark) {
    StringBuilder out = new StringBuilder().append(mark);
    for (int letter : value.codePoints().toArray()) {
      int named = "\007\b\t\n\013\f\r".indexOf(letter);
      if (letter == mark || letter == '\\') {
        out.append('\\').appendCodePoint(letter);
      } else if (named >= 0) {
        out.append('\\').append("abtnvfr".charAt(named));
      } else if ((letter < ' ' || letter > '~')
          && INVISIBLE.matcher(Character.toString(letter)).matches()) {
        out.append(String.format(Locale.ROOT, "\\x%X\\", letter));
      } else {
        out.appendCodePoint(letter);
      }
    }
    return out.append(mark).toString();
  }
}
