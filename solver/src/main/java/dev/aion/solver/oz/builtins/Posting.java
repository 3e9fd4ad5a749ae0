package dev.aion.solver.oz.builtins;

import dev.aion.solver.oz.fd.Disjoint;
import dev.aion.solver.oz.fd.Distinct;
import dev.aion.solver.oz.fd.Element;
import dev.aion.solver.oz.fd.FiniteConstraint;
import dev.aion.solver.oz.fd.Linear;
import dev.aion.solver.oz.fd.Product;
import dev.aion.solver.oz.runtime.Machine;
import dev.aion.solver.oz.runtime.Primitive;
import dev.aion.solver.oz.store.Domain;
import dev.aion.solver.oz.store.Fault;
import dev.aion.solver.oz.store.Integers;
import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Printer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The primitive of a native propagator, which waits for its lists and constants.
 *
 * @param reader gives the constraint of some arguments, or nothing while it must wait for them
 */
record Posting(BiFunction<Machine, Object[], Optional<FiniteConstraint>> reader)
    implements Primitive.Action {
  /** Keeps every sum and difference of a constraint's terms within a long. */
  private static final long GREATEST = (1L << 60) - 1;

  @Override
  public void run(Machine machine, Object[] arguments) {
    Optional<FiniteConstraint> constraint = reader.apply(machine, arguments);
    if (constraint.isPresent() && !constraint.get().post(machine)) {
      run(machine, Arrays.stream(arguments).map(Node::resolve).toArray());
    }
  }

  @Override
  public void assume(Machine machine, Object[] arguments) {
    reader.apply(machine, arguments).ifPresent(constraint -> constraint.assume(machine));
  }

  static List<Primitive> primitives() {
    return List.of(
        new Primitive("FdLinear", 4, new Posting(Posting::linear)),
        new Primitive("FdTimes", 3, new Posting(Posting::product)),
        new Primitive("FdDistinct", 1, new Posting(Posting::distinct)),
        new Primitive("FdDistinctOffset", 2, new Posting(Posting::distinctWithOffsets)),
        new Primitive("FdElement", 3, new Posting(Posting::element)),
        new Primitive("FdDisjoint", 5, new Posting(Posting::disjoint)));
  }

  private static Optional<FiniteConstraint> distinct(Machine machine, Object[] arguments) {
    return machine
        .needList(arguments[0])
        .map(all -> new Distinct(checked(all), new long[all.length]));
  }

  private static Optional<FiniteConstraint> distinctWithOffsets(
      Machine machine, Object[] arguments) {
    return machine
        .needList(arguments[0])
        .flatMap(
            all ->
                constants(machine, arguments[1], all.length)
                    .map(
                        offsets ->
                            new Distinct(
                                checked(all),
                                Arrays.stream(offsets).mapToLong(Posting::small).toArray())));
  }

  private static Optional<FiniteConstraint> disjoint(Machine machine, Object[] arguments) {
    if (!(machine.needInteger(arguments[1]) & machine.needInteger(arguments[3]))) {
      return Optional.empty();
    }
    long[] durations = {small(arguments[1]), small(arguments[3])};
    machine.store().narrow(arguments[4], Domain.range(0, 1));
    return Optional.of(new Disjoint(checked(arguments[0], arguments[2], arguments[4]), durations));
  }

  private static Optional<FiniteConstraint> element(Machine machine, Object[] arguments) {
    return machine
        .needList(arguments[1])
        .map(
            elements -> {
              machine.store().narrow(arguments[0], Domain.range(1, elements.length));
              List<Object> parts = new ArrayList<>(List.of(arguments[0], arguments[2]));
              Collections.addAll(parts, elements);
              return new Element(checked(parts.toArray()));
            });
  }

  /** With a constant factor, which may be negative, the product is linear. */
  private static Optional<FiniteConstraint> product(Machine machine, Object[] arguments) {
    for (int at = 0; at < 2; at++) {
      if (arguments[at] instanceof Number factor) {
        return Optional.of(
            sum(new Object[] {factor}, new Object[] {arguments[1 - at]}, "=", arguments[2]));
      }
    }
    return Optional.of(new Product(checked(arguments)));
  }

  private static Optional<FiniteConstraint> linear(Machine machine, Object[] arguments) {
    Optional<Object[]> terms = machine.needList(arguments[1]);
    return terms
        .flatMap(all -> constants(machine, arguments[0], all.length))
        .filter(weights -> machine.need(arguments[2]))
        .map(weights -> sum(weights, terms.get(), arguments[2], arguments[3]));
  }

  /** Moves the variables to the left side, and the integers, whatever their size, to the right. */
  private static Linear sum(Object[] factors, Object[] terms, Object symbol, Object total) {
    Object[] variables = new Object[terms.length + 1];
    long[] weights = new long[variables.length];
    BigInteger constant = BigInteger.ZERO;
    int count = 0;
    long reach = 0;
    for (int at = 0; at <= terms.length; at++) {
      Object term = at < terms.length ? terms[at] : total;
      Object factor = at < terms.length ? factors[at] : (Object) (-1L);
      if (term instanceof Number) {
        constant = constant.subtract(Integers.big(factor).multiply(Integers.big(term)));
      } else {
        variables[count] = term;
        weights[count] = small(factor);
        reach += Math.abs(weights[count++]);
        if (reach > GREATEST / Domain.SUP) {
          throw overflow();
        }
      }
    }
    return relate(
        Arrays.copyOf(weights, count),
        Arrays.copyOf(variables, count),
        symbol,
        small(Integers.normal(constant)));
  }

  private static Linear relate(long[] weights, Object[] variables, Object symbol, long constant) {
    return switch (symbol instanceof String atom ? atom : "") {
      case "=" -> new Linear(weights, variables, Linear.Relation.EQUAL, constant);
      case "\\=", "\u2260" -> new Linear(weights, variables, Linear.Relation.DIFFERENT, constant);
      case "=<", "\u2264" -> new Linear(weights, variables, Linear.Relation.AT_MOST, constant);
      case "<" -> new Linear(weights, variables, Linear.Relation.AT_MOST, constant - 1);
      case ">=", "\u2265" ->
          new Linear(negated(weights), variables, Linear.Relation.AT_MOST, -constant);
      case ">" -> new Linear(negated(weights), variables, Linear.Relation.AT_MOST, -constant - 1);
      default ->
          throw new Fault(
              "oz.type", Printer.brief(symbol) + " is none of '=', '\\=', '<', '=<', '>' and '>='");
    };
  }

  private static Optional<Object[]> constants(Machine machine, Object list, int length) {
    Optional<Object[]> elements = machine.needList(list);
    if (elements.isPresent() && elements.get().length != length) {
      throw new Fault(
          "oz.type",
          "The two lists have " + elements.get().length + " and " + length + " elements");
    }
    return elements.filter(all -> Arrays.stream(all).allMatch(machine::needInteger));
  }

  /** The same parts, whose integers are all small. */
  private static Object[] checked(Object... parts) {
    for (Object part : parts) {
      if (part instanceof Number) {
        small(part);
      }
    }
    return parts;
  }

  private static long[] negated(long[] weights) {
    long[] negated = new long[weights.length];
    for (int at = 0; at < weights.length; at++) {
      negated[at] = -weights[at];
    }
    return negated;
  }

  private static long small(Object integer) {
    if (integer instanceof Long number && -GREATEST <= number && number <= GREATEST) {
      return number;
    }
    throw overflow();
  }

  private static Fault overflow() {
    return new Fault("oz.overflow", "The terms of this constraint may not fit in 60 bits");
  }
}
