package dev.aion.solver.qchr.runtime;

import dev.aion.solver.qchr.term.Change;
import java.util.Set;

/**
 * A constraint in the store. Binding one of its variables changes its hashes, so it is then
 * replaced by a copy with the same id and history.
 */
public abstract class Constraint extends Link implements Change {
  long id;

  /** When it entered the store, or was last woken. */
  long stamp;

  boolean alive;

  /**
   * The propagations in which it is the constraint with the greatest id; null if there are none.
   */
  Set<Words> history;

  /** Gives it its place in its first index. */
  protected Constraint(Index index, int hash) {
    super(index, hash);
    owner = this;
  }

  /** Gives it a place in another index. */
  protected final void alsoIn(Index other, int otherHash) {
    Link link = new Link(other, otherHash);
    link.owner = this;
    link.sibling = sibling;
    sibling = link;
  }

  /** The arguments as terms. */
  public abstract Object[] arguments();

  /** The same constraint, hashed afresh and not yet stored. */
  public abstract Constraint copy();

  /** Tries its rules from the first, and returns one of {@link Machine}'s statuses. */
  public abstract int activate(int depth);

  public final boolean isAlive() {
    return alive;
  }

  /** Greater for constraints that were stored later. */
  public final long id() {
    return id;
  }

  /** Puts it into the store if it is out, and takes it out if it is in. */
  final void toggle() {
    alive = !alive;
    for (Link link = this; link != null; link = link.sibling) {
      if (alive) {
        link.relink();
      } else {
        link.unlink();
      }
    }
  }

  @Override
  public final void undo() {
    toggle();
  }
}
