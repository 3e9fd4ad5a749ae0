package dev.aion.solver.oz.runtime;

import dev.aion.solver.oz.store.Node;

/** A procedure that is built into the machine. */
public record Primitive(String name, int arity, Action action) implements Procedure {
  /** What a primitive does. */
  public interface Action {
    /**
     * Tries to reduce. If it calls {@link Machine#await}, it is tried again later, so what it did
     * until then must be safe to repeat.
     *
     * @param arguments with their bindings followed
     */
    void run(Machine machine, Object[] arguments);

    /**
     * Tells what it takes for granted, when it still waits and nothing else can move its space. It
     * asks for this with {@link Machine#assumeWhenIdle}.
     */
    default void assume(Machine machine, Object[] arguments) {}
  }

  @Override
  public void apply(Machine machine, Object[] arguments) {
    for (int at = 0; at < arguments.length; at++) {
      arguments[at] = Node.resolve(arguments[at]);
    }
    machine.attempt(this, arguments);
  }
}
