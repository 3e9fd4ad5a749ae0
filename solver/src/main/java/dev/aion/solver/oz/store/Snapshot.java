package dev.aion.solver.oz.store;

/** A stable space that never runs again. Its parts are its root and then its actors, by age. */
public final class Snapshot extends Node {
  public final Space space;

  private Snapshot(Space space, Object[] parts) {
    super(parts);
    this.space = space;
  }

  public static Snapshot of(Space space, Object root, Space home) {
    int size = 1;
    for (Actor actor = space.oldest; actor != null; actor = actor.newer) {
      size++;
    }
    Object[] parts = new Object[size];
    parts[0] = root;
    for (Actor actor = space.newest; actor != null; actor = actor.older) {
      parts[--size] = actor;
    }
    Snapshot snapshot = new Snapshot(space, parts);
    snapshot.home = home;
    return snapshot;
  }

  /** The position of the newest disjunction among the parts, or 0 if there is none. */
  public int newestDisjunction() {
    int at = parts.length - 1;
    while (at > 0 && !((Actor) parts[at]).isDisjunction()) {
      at--;
    }
    return at;
  }

  @Override
  protected Node twin() {
    return new Snapshot(new Space(space.role), parts);
  }

  /** The space may refer to its parent's variables, so it is copied with its parent. */
  @Override
  protected void copyReferences(Copier copier) {
    copier.include(space, ((Snapshot) forward).space);
    super.copyReferences(copier);
  }
}
