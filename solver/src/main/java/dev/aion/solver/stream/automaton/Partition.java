package dev.aion.solver.stream.automaton;

import dev.aion.solver.collect.Groups;
import dev.aion.solver.collect.IntList;

/** A partition of the numbers from 0 that can be refined in time proportional to what is marked. */
final class Partition {
  /** The elements, each block's together, with its marked ones first. */
  final int[] elements;

  final int[] blockOf;
  final IntList start = new IntList();
  final IntList end = new IntList();
  private final int[] position;
  private final IntList marked = new IntList();
  private final IntList touched = new IntList();

  /** One block for each key that occurs. */
  Partition(int[] keys, int keyCount) {
    elements = new int[keys.length];
    blockOf = new int[keys.length];
    position = new int[keys.length];
    Groups groups = new Groups(keys, keyCount);
    for (int at = 0; at < keys.length; at++) {
      elements[at] = groups.member(at);
      position[elements[at]] = at;
    }
    for (int key = 0; key < keyCount; key++) {
      if (groups.start(key) < groups.start(key + 1)) {
        addBlock(groups.start(key), groups.start(key + 1));
      }
    }
  }

  int blockCount() {
    return start.size();
  }

  private void addBlock(int from, int to) {
    for (int at = from; at < to; at++) {
      blockOf[elements[at]] = start.size();
    }
    start.add(from);
    end.add(to);
    marked.add(0);
  }

  /** Marks an element that is not marked yet. */
  void mark(int element) {
    int block = blockOf[element];
    int count = marked.get(block);
    int slot = start.get(block) + count;
    elements[position[element]] = elements[slot];
    position[elements[slot]] = position[element];
    elements[slot] = element;
    position[element] = slot;
    marked.set(block, count + 1);
    if (count == 0) {
      touched.add(block);
    }
  }

  /** Parts marked from unmarked elements; the smaller half of each block becomes a new block. */
  void split() {
    while (!touched.isEmpty()) {
      int block = touched.removeLast();
      int from = start.get(block);
      int cut = from + marked.get(block);
      int to = end.get(block);
      marked.set(block, 0);
      if (cut < to && cut - from <= to - cut) {
        start.set(block, cut);
        addBlock(from, cut);
      } else if (cut < to) {
        end.set(block, cut);
        addBlock(cut, to);
      }
    }
  }
}
