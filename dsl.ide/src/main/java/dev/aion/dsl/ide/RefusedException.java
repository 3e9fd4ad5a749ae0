package dev.aion.dsl.ide;

/** An edit that would change what a model means. The message is a sentence for the user. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RefusedException(String message) {
    super(message, null, false, false);
  }
}
