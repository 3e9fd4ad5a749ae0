package dev.aion.dsl.qchr.reading;

import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers diagnostics. */
public final class Findings {
  private static final int MOST_ERRORS = 100;

  private int errors;
  private final Set<Diagnostic> all = new LinkedHashSet<>();
  private final Set<List<Object>> places = new HashSet<>();

  /** Adds an error. */
  public void error(Location place, String code, String message) {
    add(new Diagnostic(place, Diagnostic.Severity.ERROR, code, message));
  }

  /** Adds a warning. */
  public void warning(Location place, String code, String message) {
    add(new Diagnostic(place, Diagnostic.Severity.WARNING, code, message));
  }

  /** Adds a diagnostic, unless it is there already. */
  public void add(Diagnostic diagnostic) {
    if (all.add(diagnostic) && diagnostic.severity() == Diagnostic.Severity.ERROR) {
      errors++;
    }
    places.add(List.of(diagnostic.code(), diagnostic.location()));
  }

  /** Whether there are so many errors that one whose advice takes a search may be left out. */
  public boolean isFull() {
    return errors >= MOST_ERRORS;
  }

  /** Whether there is an error with this code and place. */
  public boolean has(String code, Location place) {
    return places.contains(List.of(code, place));
  }

  /** What has been added, in that order. */
  public List<Diagnostic> all() {
    return List.copyOf(all);
  }
}
