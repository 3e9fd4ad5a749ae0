package dev.aion.solver.qchr.prolog;

import dev.aion.solver.qchr.runtime.Procedure;
import dev.aion.solver.qchr.runtime.Store;
import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.Terms;
import dev.aion.solver.qchr.term.Var;

/**
 * A clause as a template: the age of each of its variables is the number of a slot. The first slot
 * is for the barrier of its cuts.
 */
public final class StoredClause {
  final Object[] head;
  final Object body;
  final int slots;
  final Procedure code;

  /** The generations in which it was added and erased. */
  long born;

  long died = Long.MAX_VALUE;
  ClauseTable table;

  /** The code gets the slots, of which those that the head did not fill are null. */
  public StoredClause(Object head, Object body, int slots, Procedure code) {
    this.head = Terms.arguments(head);
    this.body = body;
    this.slots = slots;
    this.code = code;
  }

  /** The term that a template stands for. */
  static Object instance(Object template, Object[] slots, Store store) {
    if (template instanceof Var slot) {
      int at = (int) slot.age();
      return slots[at] == null ? slots[at] = store.variable() : slots[at];
    }
    if (!(template instanceof Struct struct) || struct.isClosed()) {
      return template;
    }
    Object[] arguments = new Object[struct.arity()];
    for (int at = 0; at < arguments.length; at++) {
      arguments[at] = instance(struct.argument(at), slots, store);
    }
    return new Struct(struct.name(), arguments);
  }

  /** Whether no argument differs from the head's in its outermost symbol. */
  boolean mayMatch(Object[] arguments) {
    for (int at = 0; at < head.length; at++) {
      if (!Terms.mayUnify(head[at], Terms.deref(arguments[at]))) {
        return false;
      }
    }

    return true;
  }

  /** Unifies the head with the arguments, and wakes nothing yet. */
  boolean unifies(Object[] arguments, Object[] values, Store store) {
    for (int at = 0; at < head.length; at++) {
      if (!unifies(head[at], Terms.deref(arguments[at]), values, store)) {
        return false;
      }
    }
    return true;
  }

  private static boolean unifies(Object template, Object term, Object[] slots, Store store) {
    if (template instanceof Var slot && slots[(int) slot.age()] == null) {
      slots[(int) slot.age()] = term;
      return true;
    }
    if (template instanceof Struct struct && !struct.isClosed() && !(term instanceof Var)) {
      boolean same = Struct.is(term, struct.name(), struct.arity());
      for (int at = 0; same && at < struct.arity(); at++) {
        same = unifies(struct.argument(at), ((Struct) term).argument(at), slots, store);
      }
      return same;
    }
    return store.bindAll(instance(template, slots, store), term);
  }
}
