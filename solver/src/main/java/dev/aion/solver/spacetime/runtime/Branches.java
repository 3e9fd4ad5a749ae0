package dev.aion.solver.spacetime.runtime;

import java.util.Arrays;

/** The branch algebra, as a stack of sequences in one array that every instant reuses. */
public final class Branches {
  private Branch[] branches = new Branch[16];
  private int[] starts = new int[16];
  private int size;
  private int open;

  /** Appends to the topmost sequence. */
  public void add(Branch branch) {
    if (size == branches.length) {
      branches = Arrays.copyOf(branches, 2 * size);
    }
    branches[size++] = branch;
  }

  /** Starts a sequence for one arm of a {@code par}. */
  public void open() {
    if (open == starts.length) {
      starts = Arrays.copyOf(starts, 2 * open);
    }
    starts[open++] = size;
  }

  /** Combines the two topmost sequences into one. The shorter repeats its last branch. */
  public void merge(boolean conjunctive) {
    int middle = starts[--open];
    int start = starts[open - 1];
    int left = middle - start;
    int right = size - middle;
    if (left > 0 && right > 0) {
      Branch lastLeft = branches[middle - 1];
      Branch lastRight = branches[size - 1];
      size = start + Math.max(left, right);
      for (int at = 0; start + at < size; at++) {
        branches[start + at] =
            (at < left ? branches[start + at] : lastLeft)
                .merge(at < right ? branches[middle + at] : lastRight, conjunctive);
      }
    }
  }

  /** Appends the topmost sequence to the one below. */
  public void close() {
    open--;
  }

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  Branch get(int index) {
    return branches[index];
  }
}
