package dev.aion.dsl;

import dev.aion.solver.Location;
import dev.aion.solver.collect.IntList;
import java.util.Arrays;

/** Converts between offsets in one text, and its lines and columns, which count from 1. */
public final class Lines {
  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    IntList found = new IntList();
    found.add(0);
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || c == '\r' && !text.startsWith("\n", at + 1)) {
        found.add(at + 1);
      }
    }
    starts = found.toArray();
  }

  public int count() {
    return starts.length;
  }

  /** The offset before the line's end mark. */
  public int endOf(int line) {
    if (line >= starts.length) {
      return text.length();
    }
    return starts[line] - (text.startsWith("\r\n", starts[line] - 2) ? 2 : 1);
  }

  /** A place past the end of its line or of the text means that end. */
  public int offset(int line, int column) {
    if (line > starts.length) {
      return text.length();
    }
    int start = starts[Math.max(1, line) - 1];
    return start + Math.max(0, Math.min(column - 1, endOf(Math.max(1, line)) - start));
  }

  public int start(Location place) {
    return offset(place.line(), place.column());
  }

  public int end(Location place) {
    return offset(place.endLine(), place.endColumn());
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int column(int offset) {
    return offset - starts[line(offset) - 1] + 1;
  }

  public Location location(String file, int start, int end) {
    return new Location(file, line(start), column(start), line(end), column(end));
  }
}
