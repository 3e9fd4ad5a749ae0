package dev.aion.solver;

import java.util.Locale;

/** How a run ended. */
public enum Status {
  SOLVED,
  UNSATISFIABLE,
  LIMIT,
  CANCELLED,
  ERROR;

  /** The word used in JSON. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the question was answered, with or without a solution. */
  public boolean isAnswered() {
    return this == SOLVED || this == UNSATISFIABLE;
  }
}
