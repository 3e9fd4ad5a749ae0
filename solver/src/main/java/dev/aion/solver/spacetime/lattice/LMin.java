package dev.aion.solver.spacetime.lattice;

/** Integers that shrink: the join is the lesser. */
public final class LMin extends Bound implements Lattice<LMin> {
  public LMin() {
    this(Integer.MAX_VALUE);
  }

  public LMin(int value) {
    super(-1, value);
  }

  public LMin(LMin other) {
    this(other.value());
  }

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
