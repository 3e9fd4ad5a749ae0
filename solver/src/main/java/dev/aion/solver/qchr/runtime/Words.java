package dev.aion.solver.qchr.runtime;

import java.util.Arrays;

/** Some numbers, as the key of a map. */
final class Words implements Comparable<Words> {
  final long[] values;
  private final int hash;

  Words(long[] values) {
    this.values = values;
    long mixed = 0;
    for (long value : values) {
      mixed = (mixed ^ mixed >>> 29 ^ value) * 0x9E3779B97F4A7C15L;
    }
    hash = (int) (mixed >>> 32);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Words words && Arrays.equals(values, words.values);
  }

  @Override
  public int compareTo(Words other) {
    return Arrays.compare(values, other.values);
  }
}
