package dev.aion.solver.msvl.reduction;

import dev.aion.solver.msvl.smt.Solutions;
import java.util.ArrayList;
import java.util.List;

/**
 * The choices made within one state. To backtrack, the last open one is advanced and the state is
 * reduced again, which makes the same choices up to that one.
 */
final class Choices {
  private final List<Choice> made = new ArrayList<>(0);
  private int position;
  private boolean observed;
  private boolean stretched;
  private int draws;

  private abstract static class Choice {}

  private static final class Branch extends Choice {
    int taken;
    int count;
  }

  /** The solver's current solution; null when the next one is due. */
  static final class Draw extends Choice {
    final Solutions solutions = new Solutions();
    long[] values;
  }

  /** One of so many alternatives, from 0. */
  int pick(int count) {
    if (position == made.size()) {
      Branch branch = new Branch();
      branch.count = count;
      made.add(branch);
    }
    return ((Branch) made.get(position++)).taken;
  }

  Draw draw() {
    if (position == made.size()) {
      made.add(new Draw());
    }
    return (Draw) made.get(position++);
  }

  /** Notes that something has read a solved value. Until then, another solution changes nothing. */
  void observe() {
    observed = true;
  }

  /** Notes that a model was found, which another solution would change. */
  void succeed() {
    observed = true;
    draws = 0;
  }

  /** How many solutions were given up since the last model. */
  int draws() {
    return draws;
  }

  /** Notes that an interval which must end some time could have ended here, and goes on. */
  void stretch() {
    stretched = true;
  }

  boolean isStretched() {
    return stretched;
  }

  boolean isEmpty() {
    return made.isEmpty();
  }

  /** Whether {@link #advance} may succeed, now or later. */
  boolean isOpen() {
    for (Choice choice : made) {
      if (choice instanceof Branch branch
          ? branch.taken + 1 < branch.count
          : ((Draw) choice).values != null) {
        return true;
      }
    }
    return false;
  }

  /** Moves on to the next combination; false if there is none. */
  boolean advance() {
    position = 0;
    stretched = false;
    for (; !made.isEmpty(); made.remove(made.size() - 1)) {
      Choice last = made.get(made.size() - 1);
      if (last instanceof Branch branch && ++branch.taken < branch.count) {
        return true;
      } else if (last instanceof Draw draw && draw.values != null && observed) {
        draw.values = null;
        draws++;
        return true;
      }
    }
    return false;
  }
}
