package dev.aion.solver.msvl.compiled;

import java.util.ArrayList;
import java.util.List;

/**
 * What one state does: commands, and then either a branch or an outcome. Only a leaf writes the
 * memory.
 */
public final class Tree {
  /** The most nodes of code in one of these, which must fit in a Java method. */
  static final int LARGEST = 4_000;

  public final List<Code> commands = new ArrayList<>();

  /** Its value is the number of the branch to take; null in a leaf. */
  public Code selector;

  public final List<Tree> branches = new ArrayList<>();

  /** Of a leaf: the number of the next shape, or one of {@link Stepper}'s constants. */
  public int outcome = Stepper.DECLINED;
}
