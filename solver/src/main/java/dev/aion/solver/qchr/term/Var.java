package dev.aion.solver.qchr.term;

/** A logical variable. On the trail it stands for its own binding. */
public final class Var implements Change {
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

  /** The value or the free variable that its bindings lead to. */
  Object end() {
    Object found = value;
    return found instanceof Var next ? next.furtherEnd() : found == null ? this : found;
  }

  /** Few variables are bound to others, and the JIT compiler would copy this loop everywhere. */
  private Object furtherEnd() {
    Var last = this;
    while (last.value instanceof Var next) {
      last = next;
    }
    return last.value == null ? last : last.value;
  }

  @Override
  public void undo() {
    value = null;
  }

  /** Binds it. */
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
    return embedded && !term.closed && !isBeside(term) && isInside(term);
  }

  /** Whether the term is a cell without it and without compounds, as most new ones are. */
  private boolean isBeside(Struct term) {
    return Struct.isCell(term)
        && term.second() instanceof Var tail
        && tail != this
        && !(term.first() instanceof Struct || term.first() == this);
  }

  private boolean isInside(Struct term) {

    Object found = term;
    while (found instanceof Struct struct && !struct.closed) {
      for (int at = 0; at < struct.arity() - 1; at++) {
        Object inner = struct.argument(at);
        if (inner == this || inner instanceof Struct nested && isInside(nested)) {
          return true;
        }
      }
      found = struct.argument(struct.arity() - 1);
    }
    return found == this;
  }
}
