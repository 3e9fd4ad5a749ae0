package dev.aion.solver.spacetime.lattice;

import java.util.Objects;
import java.util.Optional;

/** The flat lattice over any immutable values: two different ones join to the top. */
public final class L<T> implements Lattice<L<T>>, Restorable<L<T>> {
  private T value;
  private boolean top;

  /** The bottom, which has no value. */
  public L() {}

  /** The element for a value, which is not null. */
  public L(T value) {
    this.value = Objects.requireNonNull(value);
  }

  /** The top, which stands for a contradiction. */
  public static <T> L<T> top() {
    L<T> top = new L<>();
    top.top = true;
    return top;
  }

  /** The value; empty at the bottom and at the top. */
  public Optional<T> value() {
    return Optional.ofNullable(value);
  }

  private boolean isBottom() {
    return value == null && !top;
  }

  @Override
  public void join(L<T> other) {
    Truth entailed = entails(other);
    if (entailed != Truth.TRUE) {
      restore(entailed == Truth.FALSE ? other : top());
    }
  }

  @Override
  public Truth entails(L<T> other) {
    if (top || other.isBottom() || value != null && value.equals(other.value)) {
      return Truth.TRUE;
    }
    return isBottom() || other.top ? Truth.FALSE : Truth.UNKNOWN;
  }

  @Override
  public L<T> copy() {
    L<T> copy = new L<>();
    copy.restore(this);
    return copy;
  }

  @Override
  public L<T> save() {
    return copy();
  }

  @Override
  public void restore(L<T> state) {
    value = state.value;
    top = state.top;
  }

  @Override
  public String toString() {
    return top ? "top" : isBottom() ? "bot" : value.toString();
  }
}
