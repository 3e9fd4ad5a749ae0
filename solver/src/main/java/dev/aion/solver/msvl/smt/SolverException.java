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
    String quote = answer.substring(0, Math.min(answer.length(), LONGEST_QUOTE));
    return new SolverException("answered: " + TextReport.printable(quote.strip()));
  }
}
