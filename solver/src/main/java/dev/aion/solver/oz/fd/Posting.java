package dev.aion.solver.oz.fd;

import dev.aion.solver.oz.machine.Arithmetic;
import dev.aion.solver.oz.machine.Fault;
import dev.aion.solver.oz.machine.Machine;
import dev.aion.solver.oz.machine.Primitives;
import dev.aion.solver.oz.machine.Printer;
import dev.aion.solver.oz.machine.Propagator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Posts the native propagators. Each waits for its lists and constants, and makes the rest finite.
 */
final class Posting {
  /** Keeps every sum and difference of a constraint's terms within a long. */
  private static final int MOST_BITS = 60;

  private Posting() {}

  static List<Primitives.Entry> entries() {
    return List.of(
        FiniteDomains.entry(
            "FdLinear",
            4,
            Posting::linear,
            "`{FdLinear Cs Xs '=<' Y}` relates the sum of each C times its X to Y. The relations"
                + " are `'='`, `'\\\\='`, `'<'`, `'=<'`, `'>'` and `'>='`."),
        FiniteDomains.entry(
            "FdTimes",
            3,
            (machine, arguments) -> post(machine, arguments, new Product(arguments)),
            "`{FdTimes X Y Z}`: X times Y is Z."),
        FiniteDomains.entry(
            "FdDistinct", 1, Posting::distinct, "`{FdDistinct Xs}`: the elements all differ."),
        FiniteDomains.entry(
            "FdDistinctOffset",
            2,
            Posting::distinctWithOffsets,
            "`{FdDistinctOffset Xs Cs}`: the sums of each X and its C all differ."),
        FiniteDomains.entry(
            "FdElement",
            3,
            Posting::element,
            "`{FdElement I Xs Y}`: Y is element I of Xs, counted from 1."));
  }

  private static void post(Machine machine, Object[] variables, Propagator propagator) {
    for (Object variable : variables) {
      machine.store().narrow(variable, Domain.FINITE);
    }
    if (!machine.store().isFailed()) {
      machine.post(propagator);
    }
  }

  private static void distinct(Machine machine, Object[] arguments) {
    machine
        .needList(arguments[0])
        .ifPresent(all -> post(machine, all, new Distinct(all, new long[all.length])));
  }

  private static void distinctWithOffsets(Machine machine, Object[] arguments) {
    machine
        .needList(arguments[0])
        .ifPresent(
            all ->
                constants(machine, arguments[1], all.length)
                    .ifPresent(offsets -> post(machine, all, new Distinct(all, offsets))));
  }

  private static void element(Machine machine, Object[] arguments) {
    Optional<Object[]> elements = machine.needList(arguments[1]);
    if (elements.isPresent()) {
      List<Object> parts = new ArrayList<>(List.of(arguments[0], arguments[2]));
      Collections.addAll(parts, elements.get());
      post(machine, parts.toArray(), new Element(parts.toArray()));
    }
  }

  private static void linear(Machine machine, Object[] arguments) {
    Optional<Object[]> terms = machine.needList(arguments[1]);
    Optional<long[]> given = terms.flatMap(all -> constants(machine, arguments[0], all.length));
    if (given.isEmpty() || !machine.need(arguments[2])) {
      return;
    }
    Object[] variables = terms.get();
    long[] weights = given.get();
    long constant = 0;
    if (arguments[3] instanceof Number number) {
      constant = small(Arithmetic.big(number));
    } else {
      variables = Arrays.copyOf(variables, variables.length + 1);
      variables[weights.length] = arguments[3];
      weights = Arrays.copyOf(weights, variables.length);
      weights[weights.length - 1] = -1;
    }
    BigInteger reach = BigInteger.ZERO;
    for (long weight : weights) {
      reach = reach.add(BigInteger.valueOf(weight).abs());
    }
    small(reach.multiply(BigInteger.valueOf(Domain.SUP)));
    post(machine, variables, relate(weights, variables, arguments[2], constant));
  }

  private static Linear relate(long[] weights, Object[] variables, Object symbol, long constant) {
    long[] negated = Arrays.stream(weights).map(weight -> -weight).toArray();
    return switch (symbol instanceof String atom ? atom : "") {
      case "=" -> new Linear(weights, variables, Linear.Relation.EQUAL, constant);
      case "\\=", "\u2260" -> new Linear(weights, variables, Linear.Relation.DIFFERENT, constant);
      case "=<", "\u2264" -> new Linear(weights, variables, Linear.Relation.AT_MOST, constant);
      case "<" -> new Linear(weights, variables, Linear.Relation.AT_MOST, constant - 1);
      case ">=", "\u2265" -> new Linear(negated, variables, Linear.Relation.AT_MOST, -constant);
      case ">" -> new Linear(negated, variables, Linear.Relation.AT_MOST, -constant - 1);
      default ->
          throw new Fault(
              "oz.type", Printer.brief(symbol) + " is none of '=', '\\=', '<', '=<', '>' and '>='");
    };
  }

  private static Optional<long[]> constants(Machine machine, Object list, int length) {
    Optional<Object[]> elements = machine.needList(list);
    if (elements.isPresent() && elements.get().length != length) {
      throw new Fault(
          "oz.type",
          "The two lists have " + elements.get().length + " and " + length + " elements");
    }
    return elements
        .filter(all -> Arrays.stream(all).allMatch(machine::needInteger))
        .map(all -> Arrays.stream(all).map(Arithmetic::big).mapToLong(Posting::small).toArray());
  }

  private static long small(BigInteger number) {
    if (number.bitLength() > MOST_BITS) {
      throw new Fault("oz.overflow", "The terms of this constraint may not fit in 60 bits");
    }
    return number.longValue();
  }
}
