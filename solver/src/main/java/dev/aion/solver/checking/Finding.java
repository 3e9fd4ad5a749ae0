package dev.aion.solver.checking;

import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import java.util.ArrayList;
import java.util.List;

/** A diagnostic that a check is still describing, and the hints that its quick fixes need. */
public final class Finding {
  private final Location location;
  private final Diagnostic.Severity severity;
  private final String code;
  private final String message;
  private final List<Diagnostic.Related> related = new ArrayList<>();
  private final List<String> hints = new ArrayList<>();

  public Finding(Location location, Diagnostic.Severity severity, String code, String message) {
    this.location = location;
    this.severity = severity;
    this.code = code;
    this.message = message;
  }

  public static Finding error(Location location, String code, String message) {
    return new Finding(location, Diagnostic.Severity.ERROR, code, message);
  }

  public static Finding of(Diagnostic diagnostic) {
    Finding finding =
        new Finding(
            diagnostic.location(), diagnostic.severity(), diagnostic.code(), diagnostic.message());
    finding.related.addAll(diagnostic.related());
    return finding;
  }

  /** Adds another place, in any file, and its part in the problem. */
  public Finding related(Location place, String part) {
    related.add(new Diagnostic.Related(place, part));
    return this;
  }

  /** Adds texts for a quick fix, such as the name that was probably meant. */
  public Finding hint(String... texts) {
    hints.addAll(List.of(texts));
    return this;
  }

  /** The hint at this position; empty if there is none. */
  public String hintAt(int position) {
    return position < hints.size() ? hints.get(position) : "";
  }

  public Location location() {
    return location;
  }

  public String code() {
    return code;
  }

  public String message() {
    return message;
  }

  public boolean isError() {
    return severity == Diagnostic.Severity.ERROR;
  }

  public Diagnostic diagnostic() {
    return new Diagnostic(location, severity, code, message, related);
  }
}
