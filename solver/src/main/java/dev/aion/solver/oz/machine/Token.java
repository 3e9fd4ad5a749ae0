package dev.aion.solver.oz.machine;

/** A value that is equal only to itself: a name, or a cell, whose one part is its content. */
final class Token extends Node {
  Token(Space home, Object... content) {
    super(content);
    this.home = home;
  }

  boolean isCell() {
    return parts.length == 1;
  }

  @Override
  protected Node twin() {
    return new Token(null, parts);
  }
}
