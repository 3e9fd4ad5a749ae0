package dev.aion.benchmarks.qchr;

/** Whether each position is won, in one word for each. A key is positive and below 2^62. */
final class Outcomes {
  private long[] entries = new long[1 << 10];
  private int size;

  /** 1 if it is won, 0 if it is lost, and -1 if it is unknown. */
  int get(long key) {
    long entry = entries[slot(key)];
    return entry == 0 ? -1 : (int) entry & 1;
  }

  /** Adds a position that is unknown, and passes its outcome on. */
  boolean put(long key, boolean won) {
    entries[slot(key)] = key << 1 | (won ? 1 : 0);
    if (++size > entries.length / 2) {
      long[] old = entries;
      entries = new long[2 * old.length];
      for (long entry : old) {
        if (entry != 0) {
          entries[slot(entry >> 1)] = entry;
        }
      }
    }
    return won;
  }

  private int slot(long key) {
    int slot = (int) (key * 0x9E3779B97F4A7C15L >>> 33) & entries.length - 1;
    while (entries[slot] != 0 && entries[slot] >> 1 != key) {
      slot = slot + 1 & entries.length - 1;
    }
    return slot;
  }
}
