package dev.aion.solver.oz.store;

/**
 * Whatever belongs to a space, and is copied with it. The other values are integers ({@link Long},
 * or {@link BigInteger} beyond its range), atoms (interned strings) and built-in procedures.
 */
public abstract class Node {
  public static final Object[] NO_PARTS = {};

  /** The values that this one refers to. */
  public Object[] parts;

  public Space home;

  /** A note that lasts for one copying or one unification. */
  public Node forward;

  protected Node(Object[] parts) {
    this.parts = parts;
  }

  /** A node like this one, whose references {@link #copyReferences} will replace. */
  protected abstract Node twin();

  protected void copyReferences(Copier copier) {
    forward.parts = copier.all(parts);
  }

  /** The node's space, which may have been merged into another since. */
  public final Space home() {
    while (home.mergedInto != null) {
      home = home.mergedInto;
    }
    return home;
  }

  /** The value that a chain of bindings ends in, or its unbound variable. */
  public static Object resolve(Object value) {
    Object end = value;
    while (end instanceof Variable variable && variable.value != null) {
      end = variable.value;
    }
    return end;
  }
}
