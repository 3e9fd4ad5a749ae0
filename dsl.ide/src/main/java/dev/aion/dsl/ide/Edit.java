package dev.aion.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replaces a stretch of a document. */
public record Edit(Span span, String text) {
  /** The text after edits that do not overlap. */
  public static String apply(String text, List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Edit edit :
        edits.stream().sorted(Comparator.comparing(each -> each.span.start())).toList()) {
      result.append(text, done, edit.span.start()).append(edit.text);
      done = edit.span.end();
    }
    return result.append(text, done, text.length()).toString();
  }

  /**
   * One edit for each run of white space that differs, between texts that differ in nothing else.
   */
  static List<Edit> ofWhiteSpace(String before, String after) {
    List<Edit> edits = new ArrayList<>();
    for (int old = 0, fresh = 0;
        old <= before.length() && fresh <= after.length();
        old++, fresh++) {
      Span gap = gap(before, old);
      Span wanted = gap(after, fresh);
      if (!gap.of(before).equals(wanted.of(after))) {
        edits.add(new Edit(gap, wanted.of(after)));
      }
      old = gap.end();
      fresh = wanted.end();
    }
    return edits;
  }

  private static Span gap(String text, int from) {
    int to = from;
    while (to < text.length()
        && (Character.isWhitespace(text.charAt(to))
            || Character.isSpaceChar(text.charAt(to))
            || text.charAt(to) == '\uFEFF')) {
      to++;
    }
    return new Span(from, to);
  }
}
