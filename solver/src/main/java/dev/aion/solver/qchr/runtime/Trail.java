package dev.aion.solver.qchr.runtime;

import java.util.Arrays;

/**
 * Marks to go back to, and what has changed since. Nothing is recorded while nothing can go back.
 */
public final class Trail {
  HostState state;
  int stateSize;
  private Change[] changes = new Change[64];
  private int changeCount;

  /** For each mark, the number of changes before it and then the host's state. */
  private long[] marks = new long[256];

  private int markWords;

  /** Positive while a quantifier is open, which undoes changes without a mark. */
  int nesting;

  Trail() {}

  /** Remembers the present, until the mark is released. */
  public int mark() {
    int mark = markWords;
    markWords = Math.addExact(mark + 1, stateSize);
    if (markWords > marks.length) {
      marks = Arrays.copyOf(marks, Math.max(markWords, markWords * 2));
    }
    marks[mark] = changeCount;
    state.saveState(marks, mark + 1);
    return mark;
  }

  /** Goes back to the mark, which stays. */
  public void undo(int mark) {
    back((int) marks[mark]);
    state.restoreState(marks, mark + 1);
  }

  /**
   * Where the trail is, for a quantifier that saves the host's state itself to go {@link #back} to.
   */
  public int changes() {
    return changeCount;
  }

  /** Undoes the later changes. */
  public void back(int count) {
    if (changeCount > count) {
      unwind(count);
    }
  }

  private void unwind(int count) {
    while (changeCount > count) {
      changes[--changeCount].undo();
      changes[changeCount] = null;
    }
  }

  /** Gives up the mark and all later ones, and keeps the changes. */
  public void release(int mark) {
    markWords = mark;
    if (!isRecording()) {
      Arrays.fill(changes, 0, changeCount, null);
      changeCount = 0;
    }
  }

  boolean isRecording() {
    return markWords + nesting > 0;
  }

  void record(Change change) {
    if (isRecording()) {
      if (changeCount == changes.length) {
        changes = Arrays.copyOf(changes, changeCount * 2);
      }
      changes[changeCount++] = change;
    }
  }
}
