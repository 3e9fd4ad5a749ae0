package dev.aion.cli;

import dev.aion.dsl.UsageException;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Outcome;
import dev.aion.solver.PropertyResult;
import dev.aion.solver.Stop;
import java.util.List;

/** The command's exit codes. */
final class ExitCode {
  static final int OK = 0;
  static final int MODEL_ERROR = 1;
  static final int USAGE = 2;
  static final int STOPPED = 3;

  private ExitCode() {}

  static int of(List<Diagnostic> diagnostics) {
    if (diagnostics.stream().anyMatch(Stop::caused)) {
      return STOPPED;
    }
    if (diagnostics.stream().anyMatch(each -> each.code().equals(UsageException.CODE))) {
      return USAGE;
    }
    return Diagnostic.anyError(diagnostics) ? MODEL_ERROR : OK;
  }

  static int of(Outcome outcome) {
    return switch (outcome.status()) {
      case SOLVED, UNSATISFIABLE ->
          outcome.diagnostics().stream().anyMatch(PropertyResult::refutes) ? MODEL_ERROR : OK;
      case LIMIT, CANCELLED -> STOPPED;
      case ERROR -> Math.max(MODEL_ERROR, of(outcome.diagnostics()));
    };
  }
}
