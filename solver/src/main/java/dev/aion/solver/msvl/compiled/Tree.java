package dev.aion.solver.msvl.compiled;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one state does: commands, and then either a branch or an outcome. Only a leaf writes the
 * memory.
 */
public final class Tree {
  /** The most nodes of code in one of these, which must fit in a Java method. */
  static final int LARGEST = 4_000;

  /** Going on to the next state takes about so many nodes. */
  private static final int LEAF = 5;

  public final List<Code> commands = new ArrayList<>();

  /** Its value is the number of the branch to take; null in a leaf. */
  public Code selector;

  public final List<Tree> branches = new ArrayList<>();

  /** Of a leaf: the number of the next shape, or one of {@link Stepper}'s constants. */
  public int outcome = Stepper.DECLINED;

  /** Whether the state is left to the reducer, whatever the values. */
  public boolean declines() {
    return selector == null ? outcome == Stepper.DECLINED : selector == Code.DECLINE;
  }

  Stream<Tree> leaves() {
    return selector == null ? Stream.of(this) : branches.stream().flatMap(Tree::leaves);
  }

  /** How many nodes of code it has when written out. */
  int size() {
    return commands.stream().mapToInt(Code::size).sum()
        + (selector == null ? LEAF : selector.size())
        + branches.stream().mapToInt(Tree::size).sum();
  }
}
