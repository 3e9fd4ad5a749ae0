package dev.aion.solver.qchr.term;

/** A logical variable. */
public final class Var {
  private final long age;
  private Object value;
  private Object watchers;

  /** Whether some compound has ever held it. If none has, binding it can make no cycle. */
  boolean embedded;

  /** Variables that are made later must have greater ages. */
  public Var(long age) {
    this.age = age;
  }

  /** Its place in the standard order. */
  public long age() {
    return age;
  }

  /** What it is bound to, or null. */
  public Object value() {
    return value;
  }

  /** Binds it, or with null frees it. */
  public void set(Object term) {
    value = term;
    if (embedded && term instanceof Var other) {
      other.embedded = true;
    }
  }

  /** The engine's record of the constraints that hold this variable, or null. */
  public Object watchers() {
    return watchers;
  }

  /** Replaces that record. */
  public void watchedBy(Object constraints) {
    watchers = constraints;
  }

  /** Whether it is somewhere inside the compound. */
  public boolean occursIn(Struct term) {
    Object found = term;
    while (embedded && found instanceof Struct struct && !struct.closed) {
      for (int at = 0; at < struct.arity() - 1; at++) {
        Object inner = struct.argument(at);
        if (inner == this || inner instanceof Struct nested && occursIn(nested)) {
          return true;
        }
      }
      found = struct.argument(struct.arity() - 1);
    }
    return found == this;
  }
}
