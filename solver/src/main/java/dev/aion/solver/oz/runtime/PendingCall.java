package dev.aion.solver.oz.runtime;

import dev.aion.solver.oz.store.Node;
import java.util.Arrays;

/** An application that waits for its procedure, or a primitive that waits for an argument. */
final class PendingCall extends Reducible {
  /** The parts are the arguments, and then the procedure. */
  private PendingCall(Object[] parts) {
    super(parts);
  }

  static PendingCall of(Object procedure, Object[] arguments) {
    Object[] parts = Arrays.copyOf(arguments, arguments.length + 1);
    parts[arguments.length] = procedure;
    return new PendingCall(parts);
  }

  @Override
  protected void resume(Machine machine) {
    machine.space().remove(this);
    machine.apply(parts[parts.length - 1], Arrays.copyOf(parts, parts.length - 1));
  }

  void assume(Machine machine) {
    if (parts[parts.length - 1] instanceof Primitive primitive) {
      Object[] arguments = new Object[parts.length - 1];
      Arrays.setAll(arguments, at -> resolve(parts[at]));
      primitive.action().assume(machine, arguments);
    }
  }

  @Override
  protected Node twin() {
    return new PendingCall(parts);
  }
}
