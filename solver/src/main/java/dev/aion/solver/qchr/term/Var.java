package dev.aion.solver.qchr.term;

/** A logical variable. */
public final class Var {
  private final long age;
  private Object value;
  private Object watchers;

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
  }

  /** The engine's record of the constraints that hold this variable, or null. */
  public Object watchers() {
    return watchers;
  }

  /** Replaces that record. */
  public void watchedBy(Object constraints) {
    watchers = constraints;
  }
}
