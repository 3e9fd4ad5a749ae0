package dev.aion.solver.oz.model;

import dev.aion.solver.oz.runtime.Machine;
import dev.aion.solver.oz.runtime.Reducible;
import dev.aion.solver.oz.store.Actor;
import dev.aion.solver.oz.store.Copier;
import dev.aion.solver.oz.store.Task;

/** An actor with local spaces. Its parts are its statement's frame. */
abstract class Spawner extends Reducible {
  private final int[] reads;

  Spawner(Object[] frame, int[] reads) {
    super(frame);
    this.reads = reads;
  }

  @Override
  protected final void copyReferences(Copier copier) {
    Object[] frame = new Object[parts.length];
    frame[0] = parts[0];
    for (int slot : reads) {
      frame[slot] = copier.of(parts[slot]);
    }
    forward.parts = frame;
    ((Actor) forward).site = site;
    copySpaces(copier);
  }

  /**
   * Gives the twin copies of the local spaces, and of their variables in the frame. Running their
   * statements again would not do: what they chose, measured and printed depended on the moment.
   */
  abstract void copySpaces(Copier copier);

  /** Asks for another turn, because a local space has more work. */
  final void requeue(Machine machine) {
    machine.space().tasks = new Task(this, machine.space().tasks);
  }
}
