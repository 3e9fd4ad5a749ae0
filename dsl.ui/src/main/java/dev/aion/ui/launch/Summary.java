package dev.aion.ui.launch;

import java.util.List;

/** The fields of a run's summary event that are not for the Console. */
record Summary(String verdict, List<Mark> marks) {
  /** A place that only running has shown to be at fault. */
  record Mark(
      String file,
      int line,
      int column,
      int endLine,
      int endColumn,
      String severity,
      String message) {}
}
