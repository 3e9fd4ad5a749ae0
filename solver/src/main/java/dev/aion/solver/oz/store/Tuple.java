package dev.aion.solver.oz.store;

/** A label with one or more arguments. Lists and pairs are tuples. */
public final class Tuple extends Node {
  /** The label of a list's cell. */
  public static final String CONS = "|";

  /** The label of {@code a#b}. */
  public static final String PAIR = "#";

  /** The empty list. */
  public static final String NIL = "nil";

  public final String label;

  public Tuple(Space home, String label, Object[] parts) {
    super(parts);
    this.home = home;
    this.label = label;
  }

  /** Whether it has this label and so many arguments. */
  public boolean is(String otherLabel, int width) {
    return parts.length == width && label.equals(otherLabel);
  }

  /** An argument, from 0, with its bindings followed. */
  public Object get(int index) {
    return resolve(parts[index]);
  }

  @Override
  protected Node twin() {
    return new Tuple(null, label, parts);
  }
}
