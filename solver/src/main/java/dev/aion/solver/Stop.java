package dev.aion.solver;

/** A reason to end a run before it is done. */
public enum Stop {
  TIME(Status.LIMIT, "Stopped at the time limit."),
  MEMORY(Status.LIMIT, "Stopped at the memory limit."),
  CANCELLED(Status.CANCELLED, "Cancelled.");

  private final Status status;
  private final String message;

  Stop(Status status, String message) {
    this.status = status;
    this.message = message;
  }

  /** The status of a run that was stopped so while its question was open. */
  public Status status() {
    return status;
  }

  /** A sentence for the user. */
  public String message() {
    return message;
  }
}
