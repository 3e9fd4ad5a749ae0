package dev.aion.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Comments lines out, and in again. */
public final class LineComments {
  private static final Pattern FILLED_LINE = Pattern.compile("(?m)^\\h*(?=\\S)");

  private LineComments() {}

  /**
   * Removes the marker from each line that the selection touches if they all have one, and
   * otherwise adds it to them all. Blank lines are left alone.
   */
  public static List<Edit> toggle(String text, Span selection, String marker) {
    int start = selection.start();
    int from = Math.max(text.lastIndexOf('\n', start - 1), text.lastIndexOf('\r', start - 1)) + 1;
    int last = Math.max(start, selection.end() - 1);
    List<Span> indents = new ArrayList<>();
    Matcher line = FILLED_LINE.matcher(text).region(from, text.length());
    while (line.find() && line.start() <= last) {
      indents.add(new Span(line.start(), line.end()));
    }
    if (indents.stream().allMatch(indent -> text.startsWith(marker, indent.end()))) {
      return indents.stream()
          .map(
              indent -> {
                int end = indent.end() + marker.length();
                return new Edit(
                    new Span(indent.end(), text.startsWith(" ", end) ? end + 1 : end), "");
              })
          .toList();
    }
    int column = indents.stream().mapToInt(Span::length).min().orElseThrow();
    return indents.stream()
        .map(indent -> new Edit(Span.at(indent.start() + column), marker + " "))
        .toList();
  }
}
