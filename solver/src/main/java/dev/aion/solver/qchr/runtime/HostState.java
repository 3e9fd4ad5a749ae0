package dev.aion.solver.qchr.runtime;

import dev.aion.solver.qchr.term.ModelError;
import java.util.function.Consumer;

/** What a model's Java code extends. The compiler writes the abstract methods. */
public abstract class HostState {
  Consumer<String> output;

  /** Adds to the model's output, when called from a method that a rule has called. */
  protected final void print(Object value) {
    if (output == null) {
      throw new ModelError("Nothing can be printed before the goal starts");
    }
    output.accept(String.valueOf(value));
  }

  /** The number of words that the declared state takes, which never changes. */
  public abstract int stateSize();

  /** Copies the declared state into the words. */
  public abstract void saveState(long[] words, int at);

  /** Sets the declared state from the words. */
  public abstract void restoreState(long[] words, int at);

  /** Each variable of the declared state, as {@code name = value}. */
  public abstract java.util.List<String> describeState();
}
