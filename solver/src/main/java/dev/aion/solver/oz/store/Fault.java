package dev.aion.solver.oz.store;

import dev.aion.solver.Diagnostic;

/** A mistake in a program that ends its run, unless it is made in a local space that fails. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String code;

  /** A fault of the statement that is running. */
  public Fault(String code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  public Diagnostic at(Site site) {
    return new Diagnostic(site.location(), Diagnostic.Severity.ERROR, code, getMessage());
  }
}
