package dev.aion.solver;

import java.util.Map;

/** Follows a run as it goes. It is called on the run's own thread. */
public interface RunListener {
  /** Ignores everything. */
  RunListener SILENT = new RunListener() {};

  /** Says what the engine is doing, a few times a second at most. */
  default void progress(String message) {}

  /** Passes on a problem of the model as soon as it is known. */
  default void diagnostic(Diagnostic diagnostic) {}

  /** Passes on text that the model printed. */
  default void output(String text) {}

  /** Passes on a solution, in the shape of the language's JSON result. */
  default void solution(Map<String, Object> solution) {}

  /** Tells of a solution in one line for people, long before the run may end. */
  default void found(String line) {}
}
