package dev.aion.solver.spacetime.lattice;

/** What is known of a node, as a chain: unknown, then true (solved), then false (failed). */
public final class ES implements Lattice<ES>, Restorable<Truth> {
  private Truth truth;

  /** The bottom, which is unknown. */
  public ES() {
    this(Truth.UNKNOWN);
  }

  /** The element for an answer. */
  public ES(Truth truth) {
    this.truth = truth;
  }

  /** True or false. */
  public ES(boolean holds) {
    this(Truth.of(holds));
  }

  /** A copy. */
  public ES(ES other) {
    this(other.truth);
  }

  /** The top, which is false. */
  public static ES top() {
    return new ES(Truth.FALSE);
  }

  /** What is known. */
  public Truth truth() {
    return truth;
  }

  @Override
  public void join(ES other) {
    join(other.truth);
  }

  /** Joins true or false into this. */
  public void join(boolean holds) {
    join(Truth.of(holds));
  }

  /** Joins an answer into this. */
  public void join(Truth other) {
    if (other.compareTo(truth) > 0) {
      truth = other;
    }
  }

  @Override
  public Truth entails(ES other) {
    return Truth.of(truth.compareTo(other.truth) >= 0);
  }

  @Override
  public ES copy() {
    return new ES(truth);
  }

  @Override
  public Truth save() {
    return truth;
  }

  @Override
  public void restore(Truth state) {
    truth = state;
  }

  @Override
  public String toString() {
    return truth.toString();
  }
}
