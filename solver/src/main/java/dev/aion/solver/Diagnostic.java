package dev.aion.solver;

import java.util.List;
import java.util.Locale;

/**
 * Something to tell the user about a place in a model.
 *
 * @param code a permanent name for the kind of problem, such as {@code stream.reversed-range}
 * @param related other places that help to explain it
 */
public record Diagnostic(
    Location location, Severity severity, String code, String message, List<Related> related) {
  /** Only an error keeps a model from running. */
  public enum Severity {
    ERROR,
    WARNING,
    INFO;

    /** The word used in text and JSON. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Another place, and its part in the problem. */
  public record Related(Location location, String message) {}

  /** Copies the list. */
  public Diagnostic {
    related = List.copyOf(related);
  }

  /** A diagnostic about one place. */
  public Diagnostic(Location location, Severity severity, String code, String message) {
    this(location, severity, code, message, List.of());
  }

  /** An error about a file as a whole. */
  public static Diagnostic error(String file, String code, String message) {
    return new Diagnostic(Location.startOf(file), Severity.ERROR, code, message);
  }

  /** Whether any of the diagnostics is an error. */
  public static boolean anyError(List<Diagnostic> diagnostics) {
    return diagnostics.stream().anyMatch(each -> each.severity == Severity.ERROR);
  }
}
