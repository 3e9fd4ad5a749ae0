package dev.aion.dsl.ide;

/** An edit that would change what a model means. The message is a sentence for the user. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The reason is a sentence for the user. */
  public RefusedException(String message) {
    super(message, null, false, false);
  }
}
