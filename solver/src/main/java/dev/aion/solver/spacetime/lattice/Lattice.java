package dev.aion.solver.spacetime.lattice;

/**
 * A value that only gains information. A constructor without arguments gives the bottom, and a
 * static method {@code top()}, if there is one, the top.
 */
public interface Lattice<T extends Lattice<T>> {
  /** Becomes the least value that entails both this one and the other: {@code x <- other}. */
  void join(T other);

  /** True if this holds all the other's information, false if strictly less, or else unknown. */
  Truth entails(T other);

  /** An equal value that does not change with this one. */
  T copy();

  /** Whether each entails the other: {@code a == b}. */
  static <T extends Lattice<T>> Truth equal(T one, T other) {
    return one.entails(other).and(other.entails(one));
  }

  /** Whether the first entails the second and differs from it. */
  static <T extends Lattice<T>> Truth exceeds(T one, T other) {
    return one.entails(other).and(other.entails(one).not());
  }

  /** A copy of a lattice's value; any other value as it is. */
  @SuppressWarnings("unchecked") // A lattice's copy has its own type.
  static <V> V unshared(V value) {
    return value instanceof Lattice<?> lattice ? (V) lattice.copy() : value;
  }
}
