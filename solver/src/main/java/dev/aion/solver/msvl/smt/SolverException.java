package dev.aion.solver.msvl.smt;

import dev.aion.solver.report.TextReport;

/** A solver failed. The message says how, as the rest of a sentence that starts with its name. */
public final class SolverException extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 200;

  SolverException(String message) {
    super(message);
  }

  static SolverException unexpected(String answer) {
    return new SolverException("answered: " + quote(answer));
  }

  /** The solver ended with this exit code, after it had written this, if anything, as an error. */
  static SolverException ended(int exitCode, String complaint) {
    return new SolverException(
        "ended without an answer, with exit code "
            + exitCode
            + (complaint.isBlank() ? "" : ": " + quote(complaint)));
  }

  private static String quote(String text) {
    return TextReport.printable(text.substring(0, Math.min(text.length(), LONGEST_QUOTE)).strip());
  }
}
