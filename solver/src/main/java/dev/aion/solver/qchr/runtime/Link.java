package dev.aion.solver.qchr.runtime;

/**
 * A constraint's place among those with the same hash in one index, newest first. A link that is
 * taken out keeps its neighbours, so that a search can go on from it and it can be put back.
 */
public class Link {
  final Index index;
  final int hash;
  Constraint owner;
  Link next;
  Link previous;

  /** The same constraint's link in another index. */
  Link sibling;

  Link(Index index, int hash) {
    this.index = index;
    this.hash = hash;
  }

  /** The constraint, which may have been removed since the search began. */
  public final Constraint owner() {
    return owner;
  }

  /** The next older link, or null. */
  public final Link next() {
    return next;
  }

  final void unlink() {
    if (previous == null) {
      index.put(hash, next);
    } else {
      previous.next = next;
    }
    if (next != null) {
      next.previous = previous;
    }
  }

  final void relink() {
    if (previous == null) {
      next = index.put(hash, this);
    } else {
      previous.next = this;
    }
    if (next != null) {
      next.previous = this;
    }
  }
}
