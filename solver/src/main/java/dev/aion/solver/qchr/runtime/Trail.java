package dev.aion.solver.qchr.runtime;

import java.util.Arrays;

/**
 * Marks to go back to, and what has changed since. Nothing is recorded while nothing can go back.
 */
public abstract class Trail {
  HostState state;
  int stateSize;
  private Change[] changes = new Change[64];
  int changeCount;

  /** For each mark, the number of changes before it and then the host's state. */
  private long[] marks = new long[256];

  private int markWords;

  /** Positive while a quantifier is open, which undoes changes without a mark. */
  int nesting;

  Trail() {}

  /** Remembers the present, until the mark is released. */
  public final int mark() {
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
  public final void undo(int mark) {
    if (changeCount > marks[mark]) {
      unwind((int) marks[mark]);
    }
    state.restoreState(marks, mark + 1);
  }

  final void unwind(int count) {
    while (changeCount > count) {
      changes[--changeCount].undo();
      changes[changeCount] = null;
    }
  }

  /** Gives up the mark and all later ones, and keeps the changes. */
  public final void release(int mark) {
    markWords = mark;
    if (!isRecording()) {
      Arrays.fill(changes, 0, changeCount, null);
      changeCount = 0;
    }
  }

  final boolean isRecording() {
    return markWords + nesting > 0;
  }

  final void record(Change change) {
    if (isRecording()) {
      if (changeCount == changes.length) {
        changes = Arrays.copyOf(changes, changeCount * 2);
      }
      changes[changeCount++] = change;
    }
  }
}
