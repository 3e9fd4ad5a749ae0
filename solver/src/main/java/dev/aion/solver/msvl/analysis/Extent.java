package dev.aion.solver.msvl.analysis;

import dev.aion.solver.report.TextReport;

/** The least and the greatest number of steps that a statement can take. */
public record Extent(long least, long most) {
  private static final long UNBOUNDED = Long.MAX_VALUE;

  static final Extent ANY = new Extent(0, UNBOUNDED);

  static Extent exactly(long steps) {
    return new Extent(steps, steps);
  }

  static long sum(long left, long right) {
    return left > UNBOUNDED - right ? UNBOUNDED : left + right;
  }

  boolean isExact() {
    return least == most && most < UNBOUNDED;
  }

  boolean overlaps(Extent other) {
    return least <= other.most && other.least <= most;
  }

  Extent and(Extent other) {
    return new Extent(Math.max(least, other.least), Math.min(most, other.most));
  }

  Extent or(Extent other) {
    return new Extent(Math.min(least, other.least), Math.max(most, other.most));
  }

  Extent then(Extent other) {
    return new Extent(sum(least, other.least), sum(most, other.most));
  }

  Extent beside(Extent other) {
    return new Extent(Math.max(least, other.least), Math.max(most, other.most));
  }

  @Override
  public String toString() {
    if (most == UNBOUNDED) {
      return least == 0 ? "any number of steps" : "at least " + TextReport.count(least, "step");
    }
    return (isExact() ? "" : least + " to ") + TextReport.count(most, "step");
  }
}
