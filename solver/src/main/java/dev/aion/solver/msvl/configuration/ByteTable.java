package dev.aion.solver.msvl.configuration;

import dev.aion.solver.collect.IntList;
import java.util.Arrays;

/** Numbers distinct strings of bytes from 0, and stores them end to end. */
final class ByteTable {
  private byte[] bytes = new byte[256];
  private final IntList starts = new IntList();

  /**
   * Open addressing. A slot has a string's hash in its upper half, and its number plus one in the
   * lower.
   */
  private long[] slots = new long[64];

  ByteTable() {
    starts.add(0);
  }

  int size() {
    return starts.size() - 1;
  }

  /** All the strings. The array is valid until the next is added. */
  byte[] bytes() {
    return bytes;
  }

  /** Where a string starts; with the {@link #size}, where the last ends. */
  int start(int number) {
    return starts.get(number);
  }

  /**
   * The number of the string's first so many bytes. If they are new, they are added or else get -1.
   */
  int number(byte[] string, int length, int hash, boolean adds) {
    int slot = hash & slots.length - 1;
    for (; slots[slot] != 0; slot = slot + 1 & slots.length - 1) {
      int number = (int) slots[slot] - 1;
      if ((int) (slots[slot] >> Integer.SIZE) == hash
          && Arrays.equals(bytes, start(number), start(number + 1), string, 0, length)) {
        return number;
      }
    }
    if (!adds) {
      return -1;
    }
    int end = start(size());
    while (bytes.length - end < length) {
      bytes = Arrays.copyOf(bytes, IntList.grown(bytes.length));
    }
    System.arraycopy(string, 0, bytes, end, length);
    starts.add(end + length);
    slots[slot] = (long) hash << Integer.SIZE | size();
    if (size() > slots.length / 2) {
      spread();
    }
    return size() - 1;
  }

  private void spread() {
    long[] old = slots;
    slots = new long[Integer.highestOneBit(IntList.grown(IntList.grown(old.length)))];
    for (long entry : old) {
      int slot = (int) (entry >> Integer.SIZE) & slots.length - 1;
      while (entry != 0 && slots[slot] != 0) {
        slot = slot + 1 & slots.length - 1;
      }
      slots[slot] |= entry;
    }
  }
}
