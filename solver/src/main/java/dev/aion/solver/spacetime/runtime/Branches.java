package dev.aion.solver.spacetime.runtime;

import java.util.Arrays;

/** The branch algebra, as a stack of sequences in one array that every instant reuses. */
public final class Branches {
  private Branch[] branches = new Branch[16];
  private int[] starts = new int[16];
  private int size;
  private int open;
  private boolean cut;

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
    if (left + right > 0) {
      cut = false;
    }
    if (left == 0) {
      for (int at = start; at < size; at++) {
        cut |= conjunctive && branches[at] == Branch.PRUNED;
      }
    } else if (right > 0) {
      Branch lastLeft = branches[middle - 1];
      Branch lastRight = branches[size - 1];
      size = start + Math.max(left, right);
      for (int at = 0; start + at < size; at++) {
        Branch own = at < left ? branches[start + at] : lastLeft;
        branches[start + at] =
            own.merge(at < right ? branches[middle + at] : lastRight, conjunctive);
        cut |= own != Branch.PRUNED && branches[start + at] == Branch.PRUNED;
      }
    }
  }

  /** Appends the topmost sequence to the one below. */
  public void close() {
    open--;
  }

  /** Whether the right side of the last merge pruned a branch that the left side did not. */
  boolean wasCut() {
    return cut;
  }

  void clear() {
    size = 0;
    cut = false;
  }

  int size() {
    return size;
  }

  Branch get(int index) {
    return branches[index];
  }
}
