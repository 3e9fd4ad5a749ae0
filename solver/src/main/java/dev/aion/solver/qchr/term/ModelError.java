package dev.aion.solver.qchr.term;

/** A mistake of the model that shows while it runs. The stack trace says in which goal. */
public final class ModelError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message is a sentence for the user. */
  public ModelError(String message) {
    super(message);
  }

  /** Says that a term is not what was needed. */
  public static ModelError expected(String what, Object term) {
    Object found = Terms.deref(term);
    String text =
        found instanceof Var
            ? "an unbound variable"
            : new TermWriter(Operators.standard(), true).abridged(found);
    return new ModelError("Expected " + what + ", but found " + text);
  }
}
