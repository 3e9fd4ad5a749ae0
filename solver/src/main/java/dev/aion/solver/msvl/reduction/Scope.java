package dev.aion.solver.msvl.reduction;

import dev.aion.solver.msvl.model.Variable;
import java.util.List;
import java.util.function.Consumer;

/** What the variables of a statement stand for: its own locals, and then those around it. */
public final class Scope {
  private final Storage[] globals;
  private final Scope outer;

  /** By slot, counted from the first; null where the slot is not of this scope. */
  private final Storage[] locals;

  private final int first;

  Scope(Storage[] globals) {
    this(globals, null, new Storage[0], 0);
  }

  private Scope(Storage[] globals, Scope outer, Storage[] locals, int first) {
    this.globals = globals;
    this.outer = outer;
    this.locals = locals;
    this.first = first;
  }

  public Storage storage(Variable variable) {
    if (!variable.local()) {
      return globals[variable.slot()];
    }
    int at = variable.slot() - first;
    return at >= 0 && at < locals.length && locals[at] != null
        ? locals[at]
        : outer.storage(variable);
  }

  /** Shows the action what each local variable stands for, the outermost first. */
  public void forEach(Consumer<Storage> action) {
    if (outer != null) {
      outer.forEach(action);
    }
    for (Storage local : locals) {
      if (local != null) {
        action.accept(local);
      }
    }
  }

  /** An inner scope, in which each variable stands for the storage at its position. */
  public Scope with(List<Variable> variables, List<Storage> storages) {
    if (variables.isEmpty()) {
      return this;
    }
    int least = Integer.MAX_VALUE;
    int most = Integer.MIN_VALUE;
    for (Variable variable : variables) {
      least = Math.min(least, variable.slot());
      most = Math.max(most, variable.slot());
    }
    Storage[] own = new Storage[most - least + 1];
    for (int at = 0; at < variables.size(); at++) {
      own[variables.get(at).slot() - least] = storages.get(at);
    }
    return new Scope(globals, this, own, least);
  }

  /** A local variable like the given one, which clashes with none of a program's. */
  public static Variable alias(Variable variable) {
    return new Variable(variable.name(), variable.logical(), variable.sizes(), true, -1);
  }
}
