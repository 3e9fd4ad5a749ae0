package dev.aion.solver.qchr.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What can be asked of any term. A term is a {@link Long}, a {@link BigInteger} too large for one,
 * a {@link Double}, an atom as an interned {@link String}, a {@link Text}, a {@link Struct} or a
 * {@link Var}. Walks loop on the last argument, so that long lists take no stack.
 */
public final class Terms {
  private static final int HASH_DEPTH = 5;

  private Terms() {}

  /** Follows bindings to a value or a free variable. */
  public static Object deref(Object term) {
    return term instanceof Var variable ? variable.end() : term;
  }

  /** Whether the two are identical, as {@code ==} asks. */
  public static boolean same(Object one, Object other) {
    Object left = deref(one);
    Object right = deref(other);
    if (left == right) {
      return true;
    }
    if (left instanceof Var || left instanceof String) {
      return false;
    }
    return left instanceof Struct ? compare(left, right) == 0 : left.equals(right);
  }

  /** Whether two terms, which are no bound variables, do not differ in their outermost symbols. */
  public static boolean mayUnify(Object one, Object other) {
    return one instanceof Var
        || other instanceof Var
        || (one instanceof Struct struct
            ? Struct.is(other, struct.name, struct.arity())
            : one.equals(other));
  }

  /** Whether the term is this integer. */
  public static boolean same(Object term, long value) {
    return deref(term) instanceof Long number && number == value;
  }

  /** The standard order: variables, numbers, strings, atoms, compounds. */
  public static int compare(Object one, Object other) {
    Object left = deref(one);
    Object right = deref(other);
    while (left != right && left instanceof Struct a && right instanceof Struct b) {
      int order = a.arity() != b.arity() ? a.arity() - b.arity() : a.name.compareTo(b.name);
      for (int at = 0; order == 0 && at < a.arity() - 1; at++) {
        order = compare(a.argument(at), b.argument(at));
      }
      if (order != 0) {
        return order;
      }
      left = a.argument(a.arity() - 1);
      right = b.argument(a.arity() - 1);
    }
    return left == right ? 0 : compareSimple(left, right);
  }

  private static int compareSimple(Object left, Object right) {
    if (rank(left) != rank(right)) {
      return rank(left) - rank(right);
    }
    if (left instanceof Var variable) {
      return Long.compare(variable.age(), ((Var) right).age());
    }
    if (left instanceof Double a && right instanceof Double b) {
      return a.compareTo(b);
    }
    if (left instanceof Number a) {
      int order = Arithmetic.compare(a, (Number) right);
      return order != 0 ? order : Boolean.compare(right instanceof Double, a instanceof Double);
    }
    return left instanceof Text text
        ? text.value().compareTo(((Text) right).value())
        : ((String) left).compareTo((String) right);
  }

  private static int rank(Object term) {
    if (term instanceof Var) {
      return 0;
    }
    return term instanceof Number ? 1 : term instanceof Text ? 2 : term instanceof String ? 3 : 4;
  }

  /** Agrees with {@link #hash(Object)} on the boxed value. */
  public static int hash(long value) {
    return (int) (value ^ value >>> 32);
  }

  /** Equal for identical terms, until one of their variables is bound. */
  public static int hash(Object term) {
    return hash(term, HASH_DEPTH);
  }

  private static int hash(Object term, int depth) {
    Object found = deref(term);
    if (found instanceof Var variable) {
      return hash(variable.age());
    }
    if (found instanceof Struct struct) {
      int hash = struct.name.hashCode();
      for (int at = 0; depth > 0 && at < struct.arity(); at++) {
        hash = hash * 1_000_003 + hash(struct.argument(at), depth - 1);
      }
      return hash;
    }
    return found.hashCode();
  }

  /** Whether a free variable of the term passes the test; they are tried from left to right. */
  public static boolean anyVariable(Object term, Predicate<Var> test) {
    Object found = deref(term);
    while (found instanceof Struct struct && !struct.closed) {
      for (int at = 0; at < struct.arity() - 1; at++) {
        if (anyVariable(struct.argument(at), test)) {
          return true;
        }
      }
      found = struct.argument(struct.arity() - 1);
    }
    return found instanceof Var variable && test.test(variable);
  }

  /** Whether the term has no free variable. */
  public static boolean isGround(Object term) {
    return !anyVariable(term, variable -> true);
  }

  /** The term without its bound variables, for the named argument of mode {@code +}. */
  public static Object requireGround(Object term, String argument) {
    Object found = deref(term);
    return found instanceof Var || found instanceof Struct struct && !struct.closed
        ? copy(
            found,
            variable -> {
              throw ModelError.of(
                  argument + " is declared with +, but is not ground here", "instantiation_error");
            })
        : found;
  }

  /** The term with each free variable replaced, from left to right. */
  public static Object copy(Object term, Function<Var, Object> variables) {
    Object end = deref(term);
    if (!(end instanceof Struct outer) || outer.closed) {
      return end instanceof Var variable ? variables.apply(variable) : end;
    }
    if (outer.arity() == 2 && !(outer.second() instanceof Struct inner && !inner.closed)) {
      return new Struct(
          outer.name, copy(outer.first(), variables), copy(outer.second(), variables));
    }
    List<Object[]> spine = new ArrayList<>(2);
    while (end instanceof Struct struct && !struct.closed) {
      Object[] arguments = new Object[struct.arity()];
      for (int at = 0; at < arguments.length - 1; at++) {
        arguments[at] = copy(struct.argument(at), variables);
      }
      // The last place keeps the name until its argument is made.
      arguments[arguments.length - 1] = struct.name;
      spine.add(arguments);
      end = struct.argument(struct.arity() - 1);
    }
    end = copy(end, variables);
    for (int at = spine.size() - 1; at >= 0; at--) {
      Object[] arguments = spine.get(at);
      String name = (String) arguments[arguments.length - 1];
      arguments[arguments.length - 1] = end;
      end = new Struct(name, arguments);
    }
    return end;
  }

  /** The name of a compound, or else the term itself. */
  public static Object name(Object term) {
    return deref(term) instanceof Struct struct ? struct.name : deref(term);
  }

  /** The arguments, of which anything but a compound has none. */
  public static Object[] arguments(Object term) {
    if (!(deref(term) instanceof Struct struct)) {
      return new Object[0];
    }
    Object[] arguments = new Object[struct.arity()];
    for (int at = 0; at < arguments.length; at++) {
      arguments[at] = struct.argument(at);
    }
    return arguments;
  }

  /** The term {@code Name/Arity}. */
  public static Object indicator(Object term) {
    return new Struct("/", name(term), (long) arguments(term).length);
  }

  public static Object list(List<?> elements) {
    Object list = Struct.NIL;
    for (int at = elements.size() - 1; at >= 0; at--) {
      list = new Struct(Struct.CONS, elements.get(at), list);
    }
    return list;
  }

  /** The elements of what must be a list. */
  public static List<Object> elements(Object list) {
    List<Object> elements = new ArrayList<>();
    Object rest = deref(list);
    for (; Struct.is(rest, Struct.CONS, 2); rest = ((Struct) rest).argument(1)) {
      elements.add(((Struct) rest).argument(0));
    }
    if (!Struct.NIL.equals(rest)) {
      throw ModelError.expected("a list", "list", rest instanceof Var ? rest : list);
    }
    return elements;
  }

  /** Whether the term is a list that ends in {@code []}. */
  public static boolean isList(Object term) {
    Object rest = deref(term);
    while (Struct.is(rest, Struct.CONS, 2)) {
      rest = ((Struct) rest).argument(1);
    }
    return Struct.NIL.equals(rest);
  }

  /** Whether the term is an integer of any size. */
  public static boolean isInteger(Object term) {
    Object found = deref(term);
    return found instanceof Long || found instanceof BigInteger;
  }

  /** Whether the term is an atom, a number or a string. */
  public static boolean isAtomic(Object term) {
    return !(deref(term) instanceof Var || deref(term) instanceof Struct);
  }

  /** Whether the term is an atom or a compound. */
  public static boolean isCallable(Object term) {
    return isAtom(term) || deref(term) instanceof Struct;
  }

  /** Whether the term is an atom; as in SWI-Prolog, {@code []} is not. */
  public static boolean isAtom(Object term) {
    return deref(term) instanceof String name && !name.equals(Struct.NIL);
  }
}
