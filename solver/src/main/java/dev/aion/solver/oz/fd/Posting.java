package dev.aion.solver.oz.fd;

import dev.aion.solver.oz.machine.Fault;
import dev.aion.solver.oz.machine.Machine;
import dev.aion.solver.oz.machine.Primitives;
import dev.aion.solver.oz.machine.Printer;
import dev.aion.solver.oz.machine.Propagator;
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
  private static final long GREATEST = (1L << 60) - 1;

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
            "`{FdElement I Xs Y}`: Y is element I of Xs, counted from 1."),
        FiniteDomains.entry(
            "FdDisjoint",
            5,
            Posting::disjoint,
            "`{FdDisjoint X DX Y DY Order}`: Order is 0 and X + DX is at most Y, or it is 1 and"
                + " Y + DY is at most X."));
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

  private static void disjoint(Machine machine, Object[] arguments) {
    if (machine.needInteger(arguments[1]) & machine.needInteger(arguments[3])) {
      long[] durations = {small(arguments[1]), small(arguments[3])};
      Object[] variables = {arguments[0], arguments[2], arguments[4]};
      machine.store().narrow(arguments[4], Domain.range(0, 1));
      post(machine, variables, new Disjoint(variables, durations));
    }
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
    Optional<long[]> given =
        terms.isEmpty() ? Optional.empty() : constants(machine, arguments[0], terms.get().length);
    if (given.isEmpty() || !machine.need(arguments[2])) {
      return;
    }
    Object[] variables = terms.get();
    long[] weights = given.get();
    long constant = 0;
    if (arguments[3] instanceof Number number) {
      constant = small(number);
    } else {
      variables = Arrays.copyOf(variables, variables.length + 1);
      variables[weights.length] = arguments[3];
      weights = Arrays.copyOf(weights, variables.length);
      weights[weights.length - 1] = -1;
    }
    long reach = 0;
    for (long weight : weights) {
      reach += Math.abs(weight);
      if (reach > GREATEST / Domain.SUP) {
        throw overflow();
      }
    }
    post(machine, variables, relate(weights, variables, arguments[2], constant));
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

  private static Optional<long[]> constants(Machine machine, Object list, int length) {
    Optional<Object[]> elements = machine.needList(list);
    if (elements.isPresent() && elements.get().length != length) {
      throw new Fault(
          "oz.type",
          "The two lists have " + elements.get().length + " and " + length + " elements");
    }
    if (elements.isEmpty()) {
      return Optional.empty();
    }
    long[] constants = new long[length];
    for (int at = 0; at < length; at++) {
      if (!machine.needInteger(elements.get()[at])) {
        return Optional.empty();
      }
      constants[at] = small(elements.get()[at]);
    }
    return Optional.of(constants);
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
