package dev.aion.solver.msvl.reduction;

import dev.aion.solver.msvl.model.Variable;
import java.util.Arrays;

/** What the variables of a statement stand for. */
final class Scope {
  private final Storage[] globals;
  private final Storage[] locals;

  Scope(Storage[] globals) {
    this(globals, new Storage[0]);
  }

  private Scope(Storage[] globals, Storage[] locals) {
    this.globals = globals;
    this.locals = locals;
  }

  Storage storage(Variable variable) {
    return (variable.local() ? locals : globals)[variable.slot()];
  }

  Scope with(Variable local, Storage storage) {
    Storage[] more = Arrays.copyOf(locals, Math.max(locals.length, local.slot() + 1));
    more[local.slot()] = storage;
    return new Scope(globals, more);
  }

  /** A local variable like the given one, which clashes with none of this scope's. */
  Variable alias(Variable variable) {
    return new Variable(variable.name(), variable.logical(), variable.sizes(), true, locals.length);
  }
}
