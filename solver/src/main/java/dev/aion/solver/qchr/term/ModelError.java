package dev.aion.solver.qchr.term;

/** An error or a thrown term, which catch/3 may take. The stack trace says in which goal. */
public final class ModelError extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private transient Object ball;

  /** The message is a sentence for the user, and the ball is what catch/3 sees. */
  public ModelError(String message, Object ball) {
    super(message);
    this.ball = ball;
  }

  public ModelError(String message) {
    this(message, error("system_error"));
  }

  /** An error whose ISO term has this name and these arguments. */
  public static ModelError of(String message, String kind, Object... details) {
    return new ModelError(message, error(details.length == 0 ? kind : new Struct(kind, details)));
  }

  private static Object error(Object formal) {
    return new Struct("error", formal, new Var(0));
  }

  /** Says that a term is not what was needed: in words, and by the name of an ISO type. */
  public static ModelError expected(String what, String type, Object term) {
    String start = "Expected " + what + ", but found ";
    return Terms.deref(term) instanceof Var
        ? of(start + "an unbound variable", "instantiation_error")
        : of(
            start + show(term),
            "type_error",
            type,
            type.equals("evaluable") ? Terms.indicator(term) : term);
  }

  /** As much of a term as suits a message. */
  public static String show(Object term) {
    return new TermWriter(Operators.standard(), true).abridged(term);
  }

  public Object ball() {
    return ball;
  }

  /** The same error with a copy of its ball, which going back will not change. */
  public ModelError with(Object copy) {
    ball = copy;
    return this;
  }
}
