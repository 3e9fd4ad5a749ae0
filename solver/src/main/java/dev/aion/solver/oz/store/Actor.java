package dev.aion.solver.oz.store;

/** Something in a space that has not reduced yet. */
public abstract class Actor extends Node {
  public Site site;
  Actor older;
  public Actor newer;

  /** Changing it cancels all that the actor waits for. */
  int ticket;

  protected Actor(Object[] parts) {
    super(parts);
  }

  /** Whether a solver may distribute it. */
  public boolean isDisjunction() {
    return false;
  }

  /** Cancels all that the actor waits for, and makes it the next work of the space. */
  public final void restart(Space space) {
    ticket++;
    space.tasks = new Task(this, space.tasks);
  }

  /**
   * Schedules the actor.
   *
   * @param moved whether the variable that it waited for is now represented by another
   */
  public void wake(Space space, boolean moved) {
    ticket++;
    space.woken = new Task(this, space.woken);
  }

  @Override
  protected void copyReferences(Copier copier) {
    super.copyReferences(copier);
    ((Actor) forward).site = site;
  }
}
