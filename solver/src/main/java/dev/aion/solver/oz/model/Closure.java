package dev.aion.solver.oz.model;

import dev.aion.solver.oz.runtime.Machine;
import dev.aion.solver.oz.runtime.Procedure;
import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Space;

/** A routine with the values of its free variables. */
final class Closure extends Node implements Procedure {
  final Routine routine;

  Closure(Space home, Routine routine, Object[] captured) {
    super(captured);
    this.home = home;
    this.routine = routine;
  }

  @Override
  public int arity() {
    return routine.arity();
  }

  @Override
  public String name() {
    return routine.name();
  }

  @Override
  public void apply(Machine machine, Object[] arguments) {
    Object[] frame = new Object[routine.frameSize()];
    System.arraycopy(arguments, 0, frame, 1, arguments.length);
    enter(machine, frame);
  }

  /** Runs the body in a frame that already has the arguments. */
  void enter(Machine machine, Object[] frame) {
    addCaptures(frame);
    frame[0] = machine.site;
    machine.jump(routine.body(), frame);
  }

  void addCaptures(Object[] frame) {
    int[] captures = routine.captures();
    for (int at = 0; at < captures.length; at++) {
      frame[captures[at]] = parts[at];
    }
  }

  @Override
  protected Node twin() {
    return new Closure(null, routine, parts);
  }
}
