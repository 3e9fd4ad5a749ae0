package dev.aion.solver.spacetime.lattice;

/** Integers that grow: the join is the greater. */
public final class LMax extends Bound implements Lattice<LMax> {
  /** The bottom, which is the least {@code int}. */
  public LMax() {
    this(Integer.MIN_VALUE);
  }

  /** The element for an integer. */
  public LMax(int value) {
    super(1, value);
  }

  /** A copy. */
  public LMax(LMax other) {
    this(other.value());
  }

  /** The top, which is the greatest {@code int}. */
  public static LMax top() {
    return new LMax(Integer.MAX_VALUE);
  }

  /** Adds one, unless this is the top. */
  public void inc() {
    step();
  }

  @Override
  public void join(LMax other) {
    join(other.value());
  }

  @Override
  public Truth entails(LMax other) {
    return entails(other.value());
  }

  @Override
  public LMax copy() {
    return new LMax(this);
  }
}
