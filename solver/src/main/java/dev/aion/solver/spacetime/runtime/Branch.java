package dev.aion.solver.spacetime.runtime;

import java.util.stream.IntStream;

/** One child of a node: the {@code space} bodies that lead to it, or that it is pruned. */
public final class Branch {
  /** The branch of {@code prune}. */
  public static final Branch PRUNED = new Branch(-1, null, null);

  /** The branch of {@code space nothing end}. */
  public static final Branch NEUTRAL = new Branch(-1, null, null);

  private final int body;
  private final Branch left;
  private final Branch right;

  /** The branch of one body, which this wire of the child's circuit starts. */
  public Branch(int body) {
    this(body, null, null);
  }

  private Branch(int body, Branch left, Branch right) {
    this.body = body;
    this.left = left;
    this.right = right;
  }

  Branch merge(Branch other, boolean conjunctive) {
    if (this == PRUNED || other == PRUNED) {
      return conjunctive ? PRUNED : this == PRUNED ? other : this;
    }
    return this == NEUTRAL ? other : other == NEUTRAL ? this : new Branch(-1, this, other);
  }

  IntStream bodies() {
    return left != null
        ? IntStream.concat(left.bodies(), right.bodies())
        : body >= 0 ? IntStream.of(body) : IntStream.empty();
  }

  /** Sets the wire of each of its bodies. */
  public void select(boolean[] wires) {
    if (left != null) {
      left.select(wires);
      right.select(wires);
    } else if (body >= 0) {
      wires[body] = true;
    }
  }
}
