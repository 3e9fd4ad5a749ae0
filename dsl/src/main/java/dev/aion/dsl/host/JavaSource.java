package dev.aion.dsl.host;

import dev.aion.solver.Location;
import dev.aion.solver.report.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A Java file in the default package, which knows where in a model each of its lines is from. */
public final class JavaSource {
  private final String className;
  private final StringBuilder text = new StringBuilder();
  private final List<Origin> origins = new ArrayList<>();

  /** A place in the model, or null for none; a copied line starts exactly there. */
  private record Origin(Location place, boolean copied) {}

  /** An empty file, named after its main class. */
  public JavaSource(String className) {
    this.className = className;
  }

  /** Adds whole lines that stand for nothing in the model. */
  public JavaSource add(String lines) {
    return add(lines, null);
  }

  /** Adds whole lines that were generated for a place in the model. */
  public JavaSource add(String lines, Location place) {
    lines.lines().forEach(line -> line(line, new Origin(place, false)));
    return this;
  }

  /** Adds the model's own Java, which starts at this place, so that errors keep their columns. */
  public JavaSource copy(String lines, Location start) {
    int number = start.line();
    for (String line : lines.lines().toList()) {
      int column = number == start.line() ? start.column() : 1;
      int indent = line.length() - line.stripLeading().length();
      Location place =
          new Location(start.file(), number, column + indent, number, column + line.length());
      line(line, new Origin(place, true));
      number++;
    }
    return this;
  }

  private void line(String line, Origin origin) {
    text.append(line).append('\n');
    origins.add(origin);
  }

  /** The name of its main class. */
  public String className() {
    return className;
  }

  /** The Java. */
  public String text() {
    return text.toString();
  }

  /** The Java, with the lines that stand for places in the model. */
  public Form form() {
    List<Form.Part> parts = new ArrayList<>();
    int start = 0;
    for (Origin origin : origins) {
      int end = text.indexOf("\n", start);
      if (origin.place != null && end > start) {
        parts.add(new Form.Part(origin.place, start, end));
      }
      start = end + 1;
    }
    return new Form(text(), parts);
  }

  /** The place in the model that a line, counted from 1, is from. */
  Optional<Location> origin(int line) {
    return line < 1 || line > origins.size()
        ? Optional.empty()
        : Optional.ofNullable(origins.get(line - 1).place);
  }

  /** The place in the model of some characters that start on this line. */
  Optional<Location> origin(int line, int offset, int length) {
    Optional<Location> whole = origin(line);
    if (whole.isEmpty() || !origins.get(line - 1).copied) {
      return whole;
    }
    Location place = whole.get();
    int fromEnd = text.indexOf("\n", offset) - offset;
    int column = Math.max(1, place.endColumn() - fromEnd);
    int end = Math.min(place.endColumn(), column + Math.max(1, length));
    return Optional.of(new Location(place.file(), place.line(), column, place.line(), end));
  }
}
