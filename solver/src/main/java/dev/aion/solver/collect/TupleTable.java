package dev.aion.solver.collect;

import java.util.Arrays;

/** Numbers distinct tuples of bounded integers from 0, and stores them packed into words. */
public final class TupleTable {
  private final long[] low;
  private final long[] mask;
  private final int[] word;
  private final int[] shift;
  private final int width;
  private final long[] packed;
  private long[] words;
  private int size;

  /** Open addressing; a slot holds a tuple's number plus one. */
  private int[] slots = new int[64];

  /** A table for tuples whose fields lie within the bounds. */
  public TupleTable(long[] low, long[] high) {
    this.low = low.clone();
    mask = new long[low.length];
    word = new int[low.length];
    shift = new int[low.length];
    int current = 0;
    int free = Long.SIZE - 1;
    for (int field = 0; field < low.length; field++) {
      int bits = Long.SIZE - Long.numberOfLeadingZeros(high[field] - low[field]);
      if (bits > free) {
        current++;
        free = Long.SIZE - 1;
      }
      // Earlier fields take higher bits, so that words compare as tuples do.
      free -= bits;
      word[field] = current;
      shift[field] = free;
      mask[field] = (1L << bits) - 1;
    }
    width = current + 1;
    packed = new long[width];
    words = new long[width];
  }

  /** The tuple's number; a new tuple gets the next one. */
  public int intern(long[] tuple) {
    for (int at = 0; at < width; at++) {
      packed[at] = 0;
    }
    for (int field = 0; field < low.length; field++) {
      packed[word[field]] |= (tuple[field] - low[field]) << shift[field];
    }
    int slot = hash(packed, 0);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      if (isPacked(slots[slot] - 1)) {
        return slots[slot] - 1;
      }
    }
    return append(slot);
  }

  private boolean isPacked(int number) {
    for (int at = 0; at < width; at++) {
      if (words[number * width + at] != packed[at]) {
        return false;
      }
    }
    return true;
  }

  private int append(int slot) {
    while (words.length - size * width < width) {
      words = Arrays.copyOf(words, IntList.grown(words.length));
    }
    System.arraycopy(packed, 0, words, size * width, width);
    slots[slot] = ++size;
    if (size > slots.length / 2) {
      rehash();
    }
    return size - 1;
  }

  private void rehash() {
    if (slots.length == 1 << 30) {
      throw new OutOfMemoryError("A table has outgrown the largest Java array");
    }
    slots = new int[slots.length * 2];
    for (int number = 0; number < size; number++) {
      int slot = hash(words, number * width);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = number + 1;
    }
  }

  private int hash(long[] source, int from) {
    long hash = 0;
    for (int at = from; at < from + width; at++) {
      hash ^= source[at];
      hash = (hash ^ hash >>> 31) * 0x9E3779B97F4A7C15L;
      hash = (hash ^ hash >>> 29) * 0xBF58476D1CE4E5B9L;
    }
    return (int) (hash >>> 32) & (slots.length - 1);
  }

  /** One field of a numbered tuple. */
  public long get(int number, int field) {
    return low[field] + (words[number * width + word[field]] >>> shift[field] & mask[field]);
  }

  /** Orders two numbered tuples lexicographically. */
  public int compare(int one, int other) {
    for (int at = 0; at < width; at++) {
      int order = Long.compare(words[one * width + at], words[other * width + at]);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  public int size() {
    return size;
  }
}
