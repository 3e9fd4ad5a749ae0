package dev.aion.dsl.ide;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a key does besides writing its character: lines are indented, and brackets are closed. An
 * editor cannot wait for a parser between keys, so the rules are patterns over single lines, which
 * mean the same in Java and in JavaScript.
 *
 * @param quoted matches a literal
 * @param opaque matches a comment or a literal
 * @param opens finds a line that leaves a block open
 * @param closes finds a line that begins by closing a block, or a part of one
 * @param breaks what Enter does after other lines; the first that fits counts
 */
public record Typing(
    String quoted, String opaque, String opens, String closes, List<Break> breaks) {
  /** The spaces by which a block is indented. */
  public static final int STEP = 2;

  /** The spaces by which the rest of a long phrase is indented. */
  public static final int CONTINUATION = 4;

  /** More spaces than any line is indented by. */
  public static final int ALL = 200;

  /** A string, character or quoted atom, which may not be finished yet. A prime is none. */
  private static final String QUOTED =
      "\"[^\"\\\\\\n]*(?:\\\\.[^\"\\\\\\n]*){0,200}(?:\"|(?![^\\n]))|(?<![\\w)\\]'])'[^'\\\\\\n]*(?:\\\\.[^'\\\\\\n]*){0,200}(?:'|(?![^\\n]))";

  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  /** Matching recurses, so a longer line just hands its indentation on. */
  private static final int LONGEST_LINE = 300;

  private static final int DEEPEST_NESTING = 3;

  /**
   * After a line that the first pattern finds, below one that the second finds, the indentation
   * changes by so many spaces.
   */
  public record Break(String line, String above, int shift) {}

  /** An edit, and where the caret is afterwards. */
  public record Keystroke(Edit edit, int caret) {}

  /** For a language whose only blocks are brackets. */
  public static Typing brackets(String lineComment) {
    return blocks(lineComment, "", "", "");
  }

  /**
   * For a language that also has blocks of words. Each argument is a pattern, and may be empty.
   *
   * @param divider at the start of a line, it ends one part of a block and begins the next
   */
  public static Typing blocks(String lineComment, String opener, String closer, String divider) {
    String open = "[(\\[{]" + (opener.isEmpty() ? "" : "|" + opener);
    String close = "[)\\]}]" + (closer.isEmpty() ? "" : "|" + closer);
    String plain = "(?:%s|(?!%s|%s|%s|%s).)".formatted(QUOTED, QUOTED, open, close, lineComment);
    String balanced = plain + "*";
    for (int depth = 0; depth < DEEPEST_NESTING; depth++) {
      balanced = "(?:%s|(?:%s)%s(?:%s))*".formatted(plain, open, balanced, close);
    }
    String before = "^(?:%s|(?!%s|%s).)*".formatted(QUOTED, QUOTED, lineComment);
    String start =
        divider.isEmpty()
            ? before + "(?:" + open + ")"
            : "(?:%s(?:%s)|^\\s*(?:%s))".formatted(before, open, divider);
    return new Typing(
        QUOTED,
        "%s.*|/\\*[\\s\\S]*?\\*/|%s".formatted(lineComment, QUOTED),
        "%s%s(?:%s.*)?$".formatted(start, balanced, lineComment),
        "^\\s*(?:" + close + (divider.isEmpty() ? "" : "|" + divider) + ")",
        List.of());
  }

  /** The same, with these rules for Enter. */
  public Typing with(Break... rules) {
    return new Typing(quoted, opaque, opens, closes, List.of(rules));
  }

  /** The same, where a line that the pattern finds goes on in the next line, and only there. */
  public Typing continuedAfter(String unfinished) {
    return with(new Break(unfinished, "", CONTINUATION), new Break("", unfinished, -CONTINUATION));
  }

  /** The text with spaces in place of its comments, and zeros in place of its literals. */
  String code(String text) {
    return Pattern.compile(opaque)
        .matcher(text)
        .replaceAll(
            each ->
                ("\"'".indexOf(each.group().charAt(0)) < 0 ? " " : "0")
                    .repeat(each.group().length()));
  }

  /** What Enter does, with this line delimiter. Between a pair of brackets, it opens a line. */
  public Keystroke enter(String text, int caret, String delimiter) {
    int start = lineStart(text, caret);
    if (start == lineEnd(text, caret) && !text.substring(0, start).isBlank()) {
      // An empty line has no margin to hand on, so the last line with text counts.
      int last = text.substring(0, start).stripTrailing().length();
      String added = enter(text.substring(0, last), last, delimiter).edit.text();
      return new Keystroke(new Edit(Span.at(caret), added), caret + added.length());
    }
    String line = text.substring(start, caret);
    int end = caret + margin(text.substring(caret, lineEnd(text, caret))).length();
    String rest = text.substring(end, lineEnd(text, end));
    String above = start == 0 ? "" : lineBefore(text, start);
    boolean opening = finds(opens, line);
    int shift =
        opening
            ? STEP
            : breaks.stream()
                .filter(rule -> finds(rule.line, line) && finds(rule.above, above))
                .mapToInt(Break::shift)
                .findFirst()
                .orElse(0);
    String margin = shifted(margin(line), shift);
    boolean between =
        opening
            && finds(closes, rest)
            && OPENERS.indexOf(line.stripTrailing().charAt(line.stripTrailing().length() - 1)) >= 0;
    int from = line.isBlank() ? start : caret;
    String added = delimiter + margin;
    return new Keystroke(
        new Edit(new Span(from, end), added + (between ? delimiter + margin(line) : "")),
        from + added.length());
  }

  /** What a key does, if more than writing its character. */
  public Optional<Keystroke> key(
      String text, int caret, char key, boolean closing, boolean indenting) {
    Optional<Keystroke> bracket = closing ? bracket(text, caret, key) : Optional.empty();
    int start = lineStart(text, caret);
    String before = text.substring(start, caret);
    Keystroke plain =
        bracket.orElse(new Keystroke(new Edit(Span.at(caret), String.valueOf(key)), caret + 1));
    if (!indenting || finds(closes, before) == finds(closes, before + key) || start == 0) {
      return bracket;
    }
    // The word may also have grown from a closing one into another, as from "in" to "int".
    String margin = shifted(inherited(text, start), finds(closes, before + key) ? 0 : STEP);
    String line = margin + before.stripLeading();
    return Optional.of(
        new Keystroke(
            new Edit(new Span(start, plain.edit.span().end()), line + plain.edit.text()),
            start + line.length() + 1));
  }

  /**
   * An opening bracket gets its partner. A closing one takes the place of that partner, even on a
   * later line, unless it is needed.
   */
  private Optional<Keystroke> bracket(String text, int caret, char key) {
    if (OPENERS.indexOf(key) < 0 && CLOSERS.indexOf(key) < 0) {
      return Optional.empty();
    }
    String code = code(text.substring(0, caret) + key + text.substring(caret));
    if (code.charAt(caret) != key) {
      return Optional.empty();
    }
    int kind = Math.max(OPENERS.indexOf(key), CLOSERS.indexOf(key));
    long unclosed =
        code.chars()
            .map(each -> each == OPENERS.charAt(kind) ? 1 : each == CLOSERS.charAt(kind) ? -1 : 0)
            .sum();
    int next = caret;
    while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    if (key == CLOSERS.charAt(kind)) {
      return unclosed < 0 && next < text.length() && text.charAt(next) == key
          ? Optional.of(
              new Keystroke(new Edit(new Span(caret, next + 1), String.valueOf(key)), caret + 1))
          : Optional.empty();
    }
    boolean free =
        next > caret || next == text.length() || (CLOSERS + ";,.").indexOf(text.charAt(next)) >= 0;
    return free && unclosed > 0
        ? Optional.of(
            new Keystroke(new Edit(Span.at(caret), "" + key + CLOSERS.charAt(kind)), caret + 1))
        : Optional.empty();
  }

  /** Whether the character at the offset is an opening bracket that is closed at once. */
  public static boolean isEmptyPair(String text, int offset) {
    int kind = OPENERS.indexOf(text.charAt(offset));
    return kind >= 0 && text.startsWith(CLOSERS.substring(kind, kind + 1), offset + 1);
  }

  /** The margin of the block that is open at the start of a line. */
  private String inherited(String text, int start) {
    Pattern opening = Pattern.compile(opens);
    for (int at = start; at > 0; at = lineStart(text, endBefore(text, at))) {
      String line = lineBefore(text, at);
      if (line.length() <= LONGEST_LINE && opening.matcher(line).find()) {
        return margin(line);
      }
      if (finds(closes, line)) {
        return shifted(margin(line), -STEP);
      }
    }
    return "";
  }

  private static boolean finds(String pattern, String line) {
    return line.length() <= LONGEST_LINE && Pattern.compile(pattern).matcher(line).find();
  }

  private static String margin(String line) {
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  /** A tab counts as one step. */
  private static String shifted(String margin, int spaces) {
    boolean tabs = margin.endsWith("\t");
    int change = tabs ? spaces / STEP : spaces;
    return change < 0
        ? margin.substring(0, Math.max(0, margin.length() + change))
        : margin + (tabs ? "\t" : " ").repeat(change);
  }

  private static int lineStart(String text, int offset) {
    int start = offset;
    while (start > 0 && "\r\n".indexOf(text.charAt(start - 1)) < 0) {
      start--;
    }
    return start;
  }

  private static int lineEnd(String text, int offset) {
    int end = offset;
    while (end < text.length() && "\r\n".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  /** Where the line before the one that starts here ends. */
  private static int endBefore(String text, int start) {
    return start - (text.startsWith("\r\n", start - 2) ? 2 : 1);
  }

  private static String lineBefore(String text, int start) {
    return text.substring(lineStart(text, endBefore(text, start)), endBefore(text, start));
  }
}
