package dev.aion.solver.qchr.runtime;

import dev.aion.solver.qchr.term.Change;
import dev.aion.solver.qchr.term.Var;
import java.util.Arrays;

/**
 * Marks to go back to, and what has changed since. Nothing is recorded while nothing can go back.
 */
public final class Trail {
  HostState state;
  int stateSize;
  private Change[] changes = new Change[64];
  private int changeCount;

  /** For each mark, the number of changes and the boundary before it, and then the host's state. */
  private long[] marks = new long[256];

  private int markWords;

  /** Positive while a quantifier is open, which undoes changes without a mark. */
  int nesting;

  /** The age of the next variable. */
  long variableCount;

  /** The age that the next variable had at the newest mark. Going back forgets younger ones. */
  private long boundary;

  Trail() {}

  /** Whether binding the variable must be recorded. */
  boolean outlives(Var variable) {
    return variable.age() < boundary || nesting > 0;
  }

  /** Remembers the present, until the mark is released. */
  public int mark() {
    int mark = markWords;
    markWords = Math.addExact(mark + 2, stateSize);
    if (markWords > marks.length) {
      marks = Arrays.copyOf(marks, Math.max(markWords, markWords * 2));
    }
    marks[mark] = changeCount;
    marks[mark + 1] = boundary;
    boundary = variableCount;
    if (stateSize > 0) {
      state.saveState(marks, mark + 2);
    }
    return mark;
  }

  /** Goes back to the mark, which stays. */
  public void undo(int mark) {
    back((int) marks[mark]);
    if (stateSize > 0) {
      state.restoreState(marks, mark + 2);
    }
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
    boundary = marks[mark + 1];
    while (changeCount > 0 && !isRecording()) {
      changes[--changeCount] = null;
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

  /** Does the work if the present is ever undone. */
  public void onUndo(Runnable work) {
    record(work::run);
  }
}
