package dev.aion.solver.oz.machine;

/**
 * An actor with local spaces. Its parts are its statement's frame. A copy leaves the local spaces
 * behind, and elaborates them again when it is woken: they have had no effect on anything else.
 */
abstract class Spawner extends Actor {
  private final int[] reads;

  Spawner(Object[] frame, int[] reads) {
    super(frame);
    this.reads = reads;
  }

  @Override
  final void copyReferences(Copier copier) {
    Object[] frame = new Object[parts.length];
    frame[0] = parts[0];
    for (int slot : reads) {
      frame[slot] = copier.of(parts[slot]);
    }
    forward.parts = frame;
    ((Actor) forward).site = site;
  }

  /** Asks for another turn, because a local space has more work. */
  final void requeue(Machine machine) {
    machine.space.tasks = new Task(this, machine.space.tasks);
  }
}
