package dev.aion.solver.qchr.runtime;

/**
 * The outcomes of quantifiers, in bounded memory. There are two generations: when the young one has
 * taken half of the room the old one is dropped. When that is near, what is found in it is kept.
 */
final class Table {
  private final long room;
  private Generation young = new Generation();
  private Generation old;

  /** The strategy is null where none was being recorded. */
  record Entry(boolean won, Strategy strategy) {}

  Table(long bytes) {
    room = Math.min(bytes / 2, Generation.MOST_BYTES);
  }

  /** What is known of the position, or null. */
  Entry get(Key key) {
    Entry entry = young.get(key);
    if (entry == null && old != null) {
      entry = old.get(key);
      if (entry != null && young.bytesWith(key, entry.strategy) > room / 2) {
        put(key, entry.won, entry.strategy);
      }
    }
    return entry;
  }

  void put(Key key, boolean won, Strategy strategy) {
    if (young.bytesWith(key, strategy) > room) {
      Generation fresh = new Generation();
      if (fresh.bytesWith(key, strategy) > room) {
        return;
      }

      old = young;
      young = fresh;
    }
    young.put(key, won, strategy);
  }
}
