package dev.aion.solver.collect;

/**
 * The numbers from 0 up, sorted by a small key in linear time. The members of a group stand, in
 * ascending order, at the positions from {@code start(key)} up to {@code start(key + 1)}.
 */
public final class Groups {
  private final int[] start;
  private final int[] members;

  /** Groups each index of the array under its element, which is less than the key count. */
  public Groups(int[] keys, int keyCount) {
    start = new int[keyCount + 2];
    for (int key : keys) {
      start[key + 2]++;
    }
    for (int key = 2; key < start.length; key++) {
      start[key] += start[key - 1];
    }
    members = new int[keys.length];
    for (int member = 0; member < keys.length; member++) {
      members[start[keys[member] + 1]++] = member;
    }
  }

  public int start(int key) {
    return start[key];
  }

  public int member(int position) {
    return members[position];
  }
}
