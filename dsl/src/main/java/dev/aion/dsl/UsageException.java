package dev.aion.dsl;

import dev.aion.solver.Diagnostic;
import dev.aion.solver.report.OutputFile;
import java.io.IOException;

/** A mistake in what was asked for, or a file that cannot be used. The model is not at fault. */
public final class UsageException extends Exception {
  /** The code of its diagnostic. */
  public static final String CODE = "aion.usage";

  private static final long serialVersionUID = 1L;

  /** The message is a sentence for the user. */
  public UsageException(String message) {
    super(message);
  }

  /** Says that a file could not be read or written. */
  public static UsageException cannot(String verb, String file, IOException cause) {
    return new UsageException("Cannot " + verb + " " + file + ": " + OutputFile.reason(cause));
  }

  /** The mistake, attributed to the file that was being worked on. */
  public Diagnostic diagnostic(String file) {
    return Diagnostic.error(file, CODE, getMessage());
  }
}
