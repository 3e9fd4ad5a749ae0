package dev.aion.solver.spacetime.analysis;

/** A hash table from three numbers to a fourth, without an object for each entry. */
final class TripleHashTable {
  static final int ABSENT = -1;

  private static final int WIDTH = 4;

  /** The keys and then the value plus one, so that a free entry is all zeros. */
  private int[] entries = new int[16 * WIDTH];

  private int size;

  int get(int first, int second, int third) {
    return entries[find(first, second, third) + 3] - 1;
  }

  /** The key must be new, and the value not negative. */
  void put(int first, int second, int third, int value) {
    if (++size > entries.length / WIDTH / 4 * 3) {
      grow();
    }
    int at = find(first, second, third);
    entries[at] = first;
    entries[at + 1] = second;
    entries[at + 2] = third;
    entries[at + 3] = value + 1;
  }

  private void grow() {
    int[] old = entries;
    entries = new int[2 * old.length];
    for (int at = 0; at < old.length; at += WIDTH) {
      if (old[at + 3] != 0) {
        System.arraycopy(old, at, entries, find(old[at], old[at + 1], old[at + 2]), WIDTH);
      }
    }
  }

  private int find(int first, int second, int third) {
    long hash =
        ((first * 0x9E3779B97F4A7C15L + second) * 0xC2B2AE3D27D4EB4FL + third)
            * 0x9E3779B97F4A7C15L;
    int mask = entries.length - 1;
    int at = (int) (hash >>> Long.numberOfLeadingZeros(mask)) & -WIDTH;
    while (entries[at + 3] != 0
        && (entries[at] != first || entries[at + 1] != second || entries[at + 2] != third)) {
      at = at + WIDTH & mask;
    }
    return at;
  }
}
