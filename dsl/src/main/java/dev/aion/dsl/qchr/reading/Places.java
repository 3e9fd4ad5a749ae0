package dev.aion.dsl.qchr.reading;

import dev.aion.solver.Location;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Converts between offsets in a text and lines and columns. */
public final class Places {
  private final String file;
  private final String text;
  private final int[] starts;

  /** The places of this text. */
  public Places(String file, String text) {
    this.file = file;
    this.text = text;
    IntStream ends =
        Pattern.compile("\r\n|\r|\n").matcher(text).results().mapToInt(end -> end.end());
    starts = IntStream.concat(IntStream.of(0), ends).toArray();
  }

  /** The stretch between two offsets. */
  public Location between(int from, int to) {
    int line = line(from);
    int endLine = line(to);
    return new Location(
        file, line + 1, from - starts[line] + 1, endLine + 1, to - starts[endLine] + 1);
  }

  String text() {
    return text;
  }

  Location of(Item item) {
    return between(item.start(), item.end());
  }

  private int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  /** The offset at which the stretch starts. */
  public int start(Location place) {
    return starts[place.line() - 1] + place.column() - 1;
  }

  /** The offset at which it ends. */
  public int end(Location place) {
    return Math.min(text.length(), starts[place.endLine() - 1] + place.endColumn() - 1);
  }

  static Location span(Location first, Location last) {
    return new Location(
        first.file(), first.line(), first.column(), last.endLine(), last.endColumn());
  }
}
