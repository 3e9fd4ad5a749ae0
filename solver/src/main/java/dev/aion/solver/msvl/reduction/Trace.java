package dev.aion.solver.msvl.reduction;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The states on the search's current path, in bounded memory, and their output. */
public final class Trace {
  private final int mostKept;
  private final MessageDigest hash;
  private final Consumer<String> printer;
  private final List<State> states = new ArrayList<>();

  /** Output that backtracking could still take back. */
  private final StringBuilder held = new StringBuilder();

  private long printed;
  private long length;
  private State last;
  private BigInteger digest = BigInteger.ZERO;

  /** A point on the path to return to. */
  public record Mark(long length, State last, long output, BigInteger digest) {}

  /** Only a trace that is identified has a {@link #digest}. */
  public Trace(int mostKept, boolean identified, Consumer<String> printer) {
    this.mostKept = mostKept;
    this.printer = printer;
    try {
      hash = identified ? MessageDigest.getInstance("SHA-256") : null;
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  public long length() {
    return length;
  }

  public State last() {
    return last;
  }

  /** The same for two paths exactly if they show the same values. */
  public BigInteger digest() {
    return digest;
  }

  public Sequence sequence() {
    return new Sequence(length, List.copyOf(states), Optional.ofNullable(last));
  }

  public void add(State state) {
    if (length++ < mostKept) {
      states.add(state);
    }
    last = state;
    if (!state.output.isEmpty()) {
      held.append(state.output);
    }
    if (hash != null) {
      for (State.Binding each : state.bindings()) {
        hash.update(
            ByteBuffer.allocate(2 * Long.BYTES)
                .putInt(each.variable().slot())
                .putInt(each.cell())
                .putLong(each.value())
                .flip());
      }
      digest = new BigInteger(hash.digest(digest.toByteArray()));
    }
  }

  /** Whether nothing is wanted of further states but their number and the last. */
  public boolean canSkip() {
    return length >= mostKept && hash == null && last != null;
  }

  /** Adds so many states without output, which end in the given one. */
  public void skip(long count, State state) {
    length += count;
    last = state;
  }

  public Mark mark() {
    return new Mark(length, last, printed + held.length(), digest);
  }

  public void rewind(Mark mark) {
    length = mark.length;
    last = mark.last;
    digest = mark.digest;
    states.subList((int) Math.min(length, mostKept), states.size()).clear();
    held.setLength((int) Math.max(0, mark.output - printed));
  }

  public int heldOutput() {
    return held.length();
  }

  /** Prints the output from before the mark. */
  public void release(Mark mark) {
    int count = (int) (mark.output - printed);
    if (count > 0) {
      printer.accept(held.substring(0, count));
      held.delete(0, count);
      printed += count;
    }
  }
}
