package dev.aion.solver.qchr.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Outcomes by their keys, without an object for each. An entry is the outcome in one byte and then
 * the key, within one page. No key is the start of another, so its length need not be kept.
 */
final class Generation {
  /** An entry's address must fit an int. */
  static final long MOST_BYTES = 1L << 30;

  private static final int PAGE_BITS = 12;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int MOVE_BYTES = 128;
  private static final int WON = 1;
  private static final int HAS_STRATEGY = 2;
  private static final Table.Entry[] BARE = {
    new Table.Entry(false, null), new Table.Entry(true, null)
  };

  /** By open addressing: a key's hash above the address of its entry, which is never 0. */
  private long[] slots = new long[16];

  private int size;
  private final List<byte[]> pages = new ArrayList<>(List.of(new byte[0]));
  private int pageUsed;
  private long taken;
  private final Map<Integer, Strategy> strategies = new HashMap<>();

  Table.Entry get(Key key) {
    int mask = slots.length - 1;
    for (int slot = key.hash() & mask; slots[slot] != 0; slot = slot + 1 & mask) {
      if ((int) (slots[slot] >>> 32) == key.hash()) {
        int address = (int) slots[slot];
        byte[] page = pages.get(address >>> PAGE_BITS);
        int start = (address & PAGE - 1) + 1;
        int end = Math.min(page.length, start + key.bytes().length);
        if (Arrays.equals(page, start, end, key.bytes(), 0, key.bytes().length)) {
          int outcome = page[start - 1];
          return outcome < HAS_STRATEGY
              ? BARE[outcome]
              : new Table.Entry((outcome & WON) != 0, strategies.get(address));
        }
      }
    }
    return null;
  }

  /** The memory that it would take with one more entry. */
  long bytesWith(Key key, Strategy strategy) {
    return taken + cost(key, strategy) + (long) Long.BYTES * slots.length * (isFull() ? 2 : 1);
  }

  private long cost(Key key, Strategy strategy) {
    return (fits(key) ? 0 : Math.max(PAGE, key.bytes().length + 1))
        + (strategy == null ? 0 : MOVE_BYTES * (1 + strategy.size()));
  }

  private boolean fits(Key key) {
    return pageUsed + key.bytes().length < pages.get(pages.size() - 1).length;
  }

  private boolean isFull() {
    return size >= slots.length / 4 * 3;
  }

  void put(Key key, boolean won, Strategy strategy) {
    taken += cost(key, strategy);
    if (!fits(key)) {
      pages.add(new byte[Math.max(PAGE, key.bytes().length + 1)]);
      pageUsed = 0;
    }
    int address = (pages.size() - 1) << PAGE_BITS | pageUsed;
    byte[] page = pages.get(pages.size() - 1);
    page[pageUsed] = (byte) ((won ? WON : 0) | (strategy == null ? 0 : HAS_STRATEGY));
    System.arraycopy(key.bytes(), 0, page, pageUsed + 1, key.bytes().length);
    pageUsed += 1 + key.bytes().length;
    if (strategy != null) {
      strategies.put(address, strategy);
    }
    if (isFull()) {
      grow();
    }
    place((long) key.hash() << 32 | address);
    size++;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        place(entry);
      }
    }
  }

  private void place(long entry) {
    int slot = (int) (entry >>> 32) & slots.length - 1;
    while (slots[slot] != 0) {
      slot = slot + 1 & slots.length - 1;
    }
    slots[slot] = entry;
  }
}
