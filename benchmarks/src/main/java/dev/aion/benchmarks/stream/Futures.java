package dev.aion.benchmarks.stream;

/** Numbers the distinct sets of moves, by a hash of 64 bits; the race would show a collision. */
final class Futures {
  private long[] hashes = new long[256];
  private int[] numbers = new int[256];
  private int states;
  private int transitions;
  private long hash;
  private int moves;

  /** Adds a move to the current set. */
  void add(long move) {
    long mixed = (move + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    hash += mixed ^ mixed >>> 32;
    moves++;
  }

  /** Ends the current set, and returns its number, from 1; an empty one has 0. */
  int finish() {
    int slot = slot(hash);
    if (numbers[slot] == 0 && moves > 0) {
      hashes[slot] = hash;
      numbers[slot] = ++states;
      transitions += moves;
    }
    int number = numbers[slot];
    hash = 0;
    moves = 0;
    if (2 * states > hashes.length) {
      grow();
    }
    return number;
  }

  private int slot(long key) {
    int slot = (int) key & hashes.length - 1;
    while (numbers[slot] != 0 && hashes[slot] != key) {
      slot = slot + 1 & hashes.length - 1;
    }
    return slot;
  }

  private void grow() {
    long[] oldHashes = hashes;
    int[] oldNumbers = numbers;
    hashes = new long[4 * oldHashes.length];
    numbers = new int[hashes.length];
    for (int at = 0; at < oldHashes.length; at++) {
      if (oldNumbers[at] != 0) {
        int slot = slot(oldHashes[at]);
        hashes[slot] = oldHashes[at];
        numbers[slot] = oldNumbers[at];
      }
    }
  }

  /** The number of sets, and of the moves in them. */
  @Override
  public String toString() {
    return states + " " + transitions;
  }
}
