package dev.aion.dsl.ide.server;

import dev.aion.dsl.ide.Span;
import dev.aion.solver.Location;
import dev.aion.solver.collect.IntList;
import java.util.Arrays;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between offsets and the protocol's positions in one text. */
final class Lines {
  private final int[] starts;
  private final int length;

  Lines(String text) {
    IntList found = new IntList();
    found.add(0);
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || c == '\r' && !text.startsWith("\n", at + 1)) {
        found.add(at + 1);
      }
    }
    starts = found.toArray();
    length = text.length();
  }

  /** A position past the end of its line or of the text means that end. */
  int offset(Position position) {
    int line = Math.max(0, position.getLine());
    if (line >= starts.length) {
      return length;
    }
    int end = line + 1 < starts.length ? starts[line + 1] - 1 : length;
    return starts[line] + Math.max(0, Math.min(position.getCharacter(), end - starts[line]));
  }

  Position position(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, offset - starts[line]);
  }

  static Range range(Location at) {
    return new Range(
        new Position(at.line() - 1, at.column() - 1),
        new Position(at.endLine() - 1, at.endColumn() - 1));
  }

  Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }
}
