package dev.aion.solver.qchr.term;

/** A compound term. Its name is interned, and its arguments never change. */
public final class Struct {
  /** The name of a list cell. */
  public static final String CONS = "[|]";

  /** The empty list. */
  public static final String NIL = "[]";

  final String name;

  /** Most terms are list cells, which take a third less memory without an array. */
  private final Object first;

  private final Object second;

  /** All arguments if there are more than two, and otherwise null. */
  private final Object[] many;

  /** The arity, or 3 for any greater one. */
  private final byte few;

  private final boolean cell;

  /** Whether it holds no variable at all, not even a bound one. */
  final boolean closed;

  /** Takes the array over, which has at least one argument. */
  public Struct(String name, Object... arguments) {
    this.name = name;
    boolean all = true;
    for (int at = 0; at < arguments.length; at++) {
      arguments[at] = Terms.deref(arguments[at]);
      all &= embed(arguments[at]);
    }
    closed = all;
    few = (byte) Math.min(arguments.length, 3);
    cell = few == 2 && name == CONS;
    first = arguments[0];
    second = few > 1 ? arguments[1] : null;
    many = few > 2 ? arguments : null;
  }

  public Struct(String name, Object left, Object right) {
    this.name = name;
    first = Terms.deref(left);
    second = Terms.deref(right);
    closed = embed(first) & embed(second);
    few = 2;
    cell = name == CONS;
    many = null;
  }

  /** Notes that a compound holds the term, and says whether that is closed. */
  private static boolean embed(Object argument) {
    if (argument instanceof Var variable) {
      variable.embedded = true;
      return false;
    }
    return !(argument instanceof Struct inner) || inner.closed;
  }

  /** Whether the term, already dereferenced, is a compound with this interned name and arity. */
  public static boolean is(Object term, String name, int arity) {
    return term instanceof Struct struct
        && struct.name == name
        && (arity < 3 ? struct.few : struct.arity()) == arity;
  }

  /** Whether the term, already dereferenced, is a list cell. */
  public static boolean isCell(Object term) {
    return term instanceof Struct struct && struct.cell;
  }

  /** The first argument, dereferenced. */
  public Object first() {
    return Terms.deref(first);
  }

  /** The second argument, dereferenced. */
  public Object second() {
    return Terms.deref(second);
  }

  /** The functor's name. */
  public String name() {
    return name;
  }

  public int arity() {
    return few < 3 ? few : many.length;
  }

  /** An argument, counted from 0 and dereferenced. */
  public Object argument(int at) {
    return Terms.deref(at == 0 ? first : at == 1 ? second : many[at]);
  }

  /** Whether it holds no variable at all, so that it never needs copying. */
  public boolean isClosed() {
    return closed;
  }
}
