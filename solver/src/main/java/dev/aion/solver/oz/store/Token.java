package dev.aion.solver.oz.store;

/** A value that is equal only to itself: a name, or a cell, whose one part is its content. */
public final class Token extends Node implements Opaque {
  public Token(Space home, Object... content) {
    super(content);
    this.home = home;
  }

  public boolean isCell() {
    return parts.length == 1;
  }

  @Override
  public String description() {
    return isCell() ? "cell" : "name";
  }

  @Override
  protected Node twin() {
    return new Token(null, parts);
  }
}
