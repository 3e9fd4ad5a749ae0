package dev.aion.solver.qchr.runtime;

import java.util.HashMap;
import java.util.Map;

/**
 * The outcomes of quantifiers, in bounded memory. There are two generations: when the young one has
 * taken half of the room the old one is dropped, except for the entries that were used meanwhile.
 */
final class Table {
  private static final int ENTRY_BYTES = 112;
  private static final int MOVE_BYTES = 128;

  final KeyEncoder encoder = new KeyEncoder();
  private final long room;
  private Map<Words, Entry> young = new HashMap<>();
  private Map<Words, Entry> old = Map.of();
  private long taken;

  /** The strategy is null where none was being recorded. */
  record Entry(boolean won, Strategy strategy) {}

  Table(long bytes) {
    room = bytes / 2;
  }

  Entry get(Words key) {
    Entry entry = young.get(key);
    if (entry == null && !old.isEmpty()) {
      entry = old.get(key);
      if (entry != null) {
        put(key, entry.won, entry.strategy);
      }
    }
    return entry;
  }

  void put(Words key, boolean won, Strategy strategy) {
    long bytes =
        ENTRY_BYTES
            + (long) Long.BYTES * key.values.length
            + (strategy == null ? 0 : MOVE_BYTES * strategy.size());
    if (bytes > room) {
      return;
    }
    if (taken + bytes > room) {
      old = young;
      young = new HashMap<>();
      taken = 0;
    }
    taken += bytes;
    young.put(key, new Entry(won, strategy));
  }
}
