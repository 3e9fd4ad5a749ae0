package dev.aion.solver.qchr.interpreter;

import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.term.Arithmetic;
import dev.aion.solver.qchr.term.Functions;
import dev.aion.solver.qchr.term.HostValues;
import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.Terms;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Prepares the terms of one clause to be built or evaluated. Each variable has a numbered slot. */
final class Values {
  /** Gives a term, from the values in the slots. */
  interface Value {
    Object of(Machine machine, Object[] slots);
  }

  private record Constant(Object term) implements Value {
    @Override
    public Object of(Machine machine, Object[] slots) {
      return term;
    }
  }

  private final Linkage linkage;
  private final Map<String, Integer> numbers = new HashMap<>();

  Values(Linkage linkage) {
    this.linkage = linkage;
  }

  /** The variable's slot; a new variable gets the next one. */
  int slot(String variable) {
    numbers.putIfAbsent(variable, numbers.size());
    return numbers.get(variable);
  }

  int slotCount() {
    return numbers.size();
  }

  /** The slots and more, up to the count, with a new variable in each new one. */
  static Object[] extended(Machine machine, Object[] slots, int count) {
    Object[] all = Arrays.copyOf(slots, count);
    for (int at = slots.length; at < count; at++) {
      all[at] = machine.store.variable();
    }
    return all;
  }

  static Object[] all(Value[] values, Machine machine, Object[] slots) {
    Object[] terms = new Object[values.length];
    for (int at = 0; at < terms.length; at++) {
      terms[at] = values[at].of(machine, slots);
    }
    return terms;
  }

  /** The term, with calls of Java functions replaced by their results. */
  Value term(Term term) {
    return term.match(this::variable, literal -> new Constant(literal.value()), this::compound);
  }

  private Value variable(Term.Variable variable) {
    int slot = slot(variable.name());
    return (machine, slots) -> Terms.deref(slots[slot]);
  }

  private Value compound(Term.Compound call) {
    Optional<Method> function = linkage.function(call);
    if (function.isPresent()) {
      Value invocation = invocation(call, function.get());
      return (machine, slots) -> asTerm(invocation.of(machine, slots));
    }
    String name = call.name();
    Value[] arguments = new Value[call.arity()];
    boolean constant = true;
    for (int at = 0; at < arguments.length; at++) {
      arguments[at] = term(call.argument(at));
      constant &= arguments[at] instanceof Constant;
    }
    return constant
        ? new Constant(arguments.length == 0 ? name : new Struct(name, all(arguments, null, null)))
        : (machine, slots) -> new Struct(name, all(arguments, machine, slots));
  }

  /** The {@link Number} that an arithmetic expression gives. */
  Value number(Term term) {
    if (!(term instanceof Term.Compound call)
        || call.arity() == 0
        || !Functions.names(call.arity()).contains(call.name())
        || linkage.function(call).isPresent()) {
      Value value = term(term);
      return term instanceof Term.Literal literal && literal.value() instanceof Number
          ? value
          : (machine, slots) -> Arithmetic.evaluate(value.of(machine, slots));
    }
    String name = call.name();
    Value left = number(call.argument(0));
    if (call.arity() == 1) {
      return (machine, slots) -> Functions.apply(name, (Number) left.of(machine, slots));
    }
    Value right = number(call.argument(1));
    return (machine, slots) ->
        Functions.apply(name, (Number) left.of(machine, slots), (Number) right.of(machine, slots));
  }

  /** The term as an argument of a constraint, which must have what its declaration promises. */
  Value argument(Term term, Declaration constraint, int at) {
    Declaration.Argument declared = constraint.arguments().get(at);
    Value value =
        declared.integer() && !(term instanceof Term.Variable) ? number(term) : term(term);
    if (declared.mode() != Declaration.Mode.GROUND
        || value instanceof Constant constant && !(constant.term instanceof Double)) {
      return value;
    }
    String which = constraint.describe(at);
    return declared.integer()
        ? (machine, slots) ->
            Arithmetic.integer(Terms.requireGround(value.of(machine, slots), which))
        : (machine, slots) -> Terms.requireGround(value.of(machine, slots), which);
  }

  /** What the Java method returns. */
  Value invocation(Term.Compound call, Method method) {
    Class<?>[] types = method.getParameterTypes();
    Value[] arguments = new Value[types.length];
    Arrays.setAll(arguments, at -> parameter(call.argument(at), types[at]));
    return (machine, slots) -> {
      try {
        return method.invoke(machine.host(), all(arguments, machine, slots));
      } catch (InvocationTargetException thrown) {
        throw new HostFailure(thrown.getCause());
      } catch (IllegalAccessException impossible) {
        throw new IllegalStateException(impossible);
      }
    };
  }

  private Value parameter(Term given, Class<?> type) {
    Value value = type == boolean.class || type == String.class ? term(given) : number(given);
    Function<Object, Object> conversion =
        switch (type.getSimpleName()) {
          case "int" -> term -> Arithmetic.toInt(Arithmetic.toLong(term));
          case "long" -> Arithmetic::toLong;
          case "double" -> term -> ((Number) term).doubleValue();
          case "boolean" -> HostValues::truth;
          default -> HostValues::letters;
        };
    return (machine, slots) -> conversion.apply(value.of(machine, slots));
  }

  private static Object asTerm(Object result) {
    if (result instanceof Double real) {
      return Arithmetic.finite(real);
    }
    if (result instanceof Number integer) {
      return integer.longValue();
    }
    return HostValues.atom(result == null ? null : result.toString());
  }
}
