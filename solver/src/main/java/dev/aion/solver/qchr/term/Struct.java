package dev.aion.solver.qchr.term;

/** A compound term. Its name is interned, and its arguments never change. */
public final class Struct {
  /** The name of a list cell. */
  public static final String CONS = "[|]";

  /** The empty list. */
  public static final String NIL = "[]";

  final String name;
  final Object[] arguments;

  /** Whether it holds no variable at all, not even a bound one. */
  final boolean closed;

  /** Takes the array over. */
  public Struct(String name, Object... arguments) {
    this.name = name;
    this.arguments = arguments;
    boolean all = true;
    for (int at = 0; at < arguments.length; at++) {
      Object argument = Terms.deref(arguments[at]);
      arguments[at] = argument;
      if (argument instanceof Var variable) {
        variable.embedded = true;
        all = false;
      } else if (argument instanceof Struct inner) {
        all &= inner.closed;
      }
    }
    closed = all;
  }

  /** Whether the term, already dereferenced, is a compound with this interned name and arity. */
  public static boolean is(Object term, String name, int arity) {
    return term instanceof Struct struct && struct.name == name && struct.arguments.length == arity;
  }

  /** The functor's name. */
  public String name() {
    return name;
  }

  public int arity() {
    return arguments.length;
  }

  /** An argument, counted from 0 and dereferenced. */
  public Object argument(int at) {
    return Terms.deref(arguments[at]);
  }

  /** Whether it holds no variable at all, so that it never needs copying. */
  public boolean isClosed() {
    return closed;
  }
}
