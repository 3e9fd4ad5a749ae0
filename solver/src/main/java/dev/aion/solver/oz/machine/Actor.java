package dev.aion.solver.oz.machine;

/** Something in a space that has not reduced yet. */
public abstract class Actor extends Node {
  Site site;
  Actor older;
  Actor newer;

  /** Changing it cancels all that the actor waits for. */
  int ticket;

  Actor(Object[] parts) {
    super(parts);
  }

  /** Tries to reduce. It must be harmless when nothing has changed. */
  abstract void resume(Machine machine);

  /**
   * Schedules the actor.
   *
   * @param moved whether the variable that it waited for is now represented by another
   */
  void wake(Space space, boolean moved) {
    ticket++;
    space.woken = new Task(this, space.woken);
  }

  @Override
  void copyReferences(Copier copier) {
    super.copyReferences(copier);
    ((Actor) forward).site = site;
  }
}
