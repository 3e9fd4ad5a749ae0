package dev.aion.dsl.ide.server;

import dev.aion.dsl.ide.Span;
import dev.aion.solver.collect.IntList;
import java.util.Arrays;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between offsets and the protocol's positions in one text. */
final class Lines {
  private final String text;
  private final int[] starts;

  Lines(String text) {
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

  /** The offset before the line's end mark. */
  int endOf(int line) {
    if (line + 1 >= starts.length) {
      return text.length();
    }
    return starts[line + 1] - (text.startsWith("\r\n", starts[line + 1] - 2) ? 2 : 1);
  }

  /** A position past the end of its line or of the text means that end. */
  int offset(Position position) {
    int line = Math.max(0, position.getLine());
    return line >= starts.length
        ? text.length()
        : starts[line] + Math.max(0, Math.min(position.getCharacter(), endOf(line) - starts[line]));
  }

  Position position(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, offset - starts[line]);
  }

  Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  Span span(Range range) {
    return new Span(offset(range.getStart()), offset(range.getEnd()));
  }
}
