package dev.aion.solver;

import java.util.stream.Stream;

/** A reason to end a run before it is done. */
public enum Stop {
  TIME(Status.LIMIT, "aion.time", "Stopped at the time limit."),
  MEMORY(Status.LIMIT, "aion.memory", "Stopped at the memory limit."),
  CANCELLED(Status.CANCELLED, "aion.cancelled", "Cancelled.");

  private final Status status;
  private final String code;
  private final String message;

  Stop(Status status, String code, String message) {
    this.code = code;
    this.status = status;
    this.message = message;
  }

  /** The status of a run that was stopped so while its question was open. */
  public Status status() {
    return status;
  }

  /** The code of its diagnostics. */
  public String code() {
    return code;
  }

  /** The diagnostic of work on a file that was stopped so outside a run. */
  public Diagnostic diagnostic(String file) {
    return Diagnostic.error(file, code, message);
  }

  /** Whether the diagnostic is that of a stop. */
  public static boolean caused(Diagnostic diagnostic) {
    return Stream.of(values()).anyMatch(stop -> stop.code.equals(diagnostic.code()));
  }

  /** A sentence for the user. */
  public String message() {
    return message;
  }
}
