package dev.aion.solver.spacetime.lattice;

/** Integers that shrink: the join is the lesser. */
public final class LMin extends Bound implements Lattice<LMin> {
  /** The bottom, which is the greatest {@code int}. */
  public LMin() {
    this(Integer.MAX_VALUE);
  }

  /** The element for an integer. */
  public LMin(int value) {
    super(-1, value);
  }

  /** A copy. */
  public LMin(LMin other) {
    this(other.value());
  }

  /** The top, which is the least {@code int}. */
  public static LMin top() {
    return new LMin(Integer.MIN_VALUE);
  }

  /** Takes one away, unless this is the top. */
  public void dec() {
    step();
  }

  @Override
  public void join(LMin other) {
    join(other.value());
  }

  @Override
  public Truth entails(LMin other) {
    return entails(other.value());
  }

  @Override
  public LMin copy() {
    return new LMin(this);
  }
}
