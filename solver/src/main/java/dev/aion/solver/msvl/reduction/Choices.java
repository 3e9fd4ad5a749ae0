package dev.aion.solver.msvl.reduction;

import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.smt.Solutions;
import java.util.ArrayList;
import java.util.List;

/**
 * The choices made within one state. To backtrack, the last open one is advanced and the state is
 * reduced again, which makes the same choices up to that one.
 */
public final class Choices {
  private final List<Choice> made = new ArrayList<>(0);
  private int position;
  private boolean observed;
  private boolean stretched;
  private int draws;
  private List<Statement> delayed = List.of();

  private abstract static class Choice {}

  private static final class Branch extends Choice {
    int taken;
    int count;
  }

  /** The solver's current solution; null when the next one is due. */
  public static final class Draw extends Choice {
    public final Solutions solutions = new Solutions();
    public long[] values;
  }

  /** One of so many alternatives, from 0. */
  public int pick(int count) {
    if (position == made.size()) {
      Branch branch = new Branch();
      branch.count = count;
      made.add(branch);
    }
    return ((Branch) made.get(position++)).taken;
  }

  public Draw draw() {
    if (position == made.size()) {
      made.add(new Draw());
    }
    return (Draw) made.get(position++);
  }

  /**
   * Notes that a value which the solver picked has been read. While none has, every other solution
   * would fail in the same way, so {@link #advance} asks for none.
   */
  public void observe() {
    observed = true;
  }

  /**
   * Notes that a model was found. It shows the picked values, so another solution gives another
   * model.
   */
  public void succeed() {
    observed = true;
    draws = 0;
  }

  /** How many solutions were given up since the last model. */
  public int draws() {
    return draws;
  }

  /**
   * Notes that an interval which must end some time could have ended here, and goes on.
   *
   * @param sequel what waits for its end, if it began in an earlier state; otherwise null
   */
  public void stretch(Statement sequel) {
    stretched = true;
    if (sequel != null) {
      delayed = delayed.isEmpty() ? new ArrayList<>() : delayed;
      delayed.add(sequel);
    }
  }

  /** The statements that these choices keep waiting. A run that does so for ever is no model. */
  public List<Statement> delayed() {
    return delayed;
  }

  public boolean isStretched() {
    return stretched;
  }

  public boolean isEmpty() {
    return made.isEmpty();
  }

  /** Whether {@link #advance} may succeed, now or later. */
  public boolean isOpen() {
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
  public boolean advance() {
    position = 0;
    stretched = false;
    delayed = List.of();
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
