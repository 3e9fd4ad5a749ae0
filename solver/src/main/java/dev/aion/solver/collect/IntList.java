package dev.aion.solver.collect;

import java.util.Arrays;

/** A growing list of unboxed integers. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  /** The next capacity of a growing array; past the largest array, memory has run out. */
  public static int grown(int capacity) {
    long wanted = capacity + (long) capacity / 2 + 16;
    if (wanted > Integer.MAX_VALUE - 8) {
      throw new OutOfMemoryError("A table has outgrown the largest Java array");
    }
    return (int) wanted;
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, grown(size));
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public int removeLast() {
    return values[--size];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Drops everything from the index on. */
  public void truncate(int index) {
    size = index;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
