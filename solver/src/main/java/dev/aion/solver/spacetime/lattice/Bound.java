package dev.aion.solver.spacetime.lattice;

import java.util.function.IntSupplier;

/** An integer that moves one way, between a bottom and a top at the ends of {@code int}. */
public abstract class Bound implements Restorable<Integer>, IntSupplier {
  private final int direction;
  private int value;

  Bound(int direction, int value) {
    this.direction = direction;
    this.value = value;
  }

  /** The integer; at the bottom and the top, an end of {@code int}. */
  public final int value() {
    return value;
  }

  @Override
  public final int getAsInt() {
    return value;
  }

  /** Whether nothing is known. */
  public final boolean isBottom() {
    return value == (direction > 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE);
  }

  /** Whether it can move no further. */
  public final boolean isTop() {
    return value == (direction > 0 ? Integer.MAX_VALUE : Integer.MIN_VALUE);
  }

  /** Moves to the other value, if that is nearer the top. */
  public final void join(int other) {
    value = direction > 0 ? Math.max(value, other) : Math.min(value, other);
  }

  /** Whether it is at least as near the top as the other value. */
  public final Truth entails(int other) {
    return Truth.of(direction > 0 ? value >= other : value <= other);
  }

  /** One step towards the top, which stays where it is. */
  final void step() {
    if (!isTop()) {
      value += direction;
    }
  }

  @Override
  public final Integer save() {
    return value;
  }

  @Override
  public final void restore(Integer state) {
    value = state;
  }

  @Override
  public final String toString() {
    return isBottom() ? "bot" : isTop() ? "top" : Integer.toString(value);
  }
}
