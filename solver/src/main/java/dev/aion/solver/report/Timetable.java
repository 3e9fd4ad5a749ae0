package dev.aion.solver.report;

import dev.aion.solver.Location;
import java.util.List;

/** The order in which a process may touch its variables within one instant. */
public record Timetable(String title, List<Entry> entries) {
  /**
   * One access.
   *
   * @param verb what is done to the variable, such as "reads"
   * @param statement with code between backquotes
   * @param location the access itself, in whatever file
   */
  public record Entry(String verb, String variable, String statement, Location location) {}

  /** Copies the list. */
  public Timetable {
    entries = List.copyOf(entries);
  }
}
