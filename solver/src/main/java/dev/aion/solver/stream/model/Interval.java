package dev.aion.solver.stream.model;

/** The integers from low to high, both included. It is empty if low is the greater. */
public record Interval(long low, long high) {
  /** The values 0 and 1. */
  public static final Interval BOOLEAN = new Interval(0, 1);

  /** How many integers it holds. */
  public long size() {
    return Math.max(0, high - low + 1);
  }

  /** Whether the value lies in it. */
  public boolean contains(long value) {
    return low <= value && value <= high;
  }

  /** Whether all of the other lies in it. */
  public boolean contains(Interval other) {
    return low <= other.low && other.high <= high;
  }

  /** The largest absolute value in it. */
  public long magnitude() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  /** The smallest interval that holds both. */
  public Interval hull(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  @Override
  public String toString() {
    return low + ".." + high;
  }
}
