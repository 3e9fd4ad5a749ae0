package dev.aion.solver.oz.builtins;

import dev.aion.solver.oz.fd.Linear;
import dev.aion.solver.oz.model.Comparison;
import dev.aion.solver.oz.runtime.Machine;
import dev.aion.solver.oz.runtime.Primitive;
import dev.aion.solver.oz.store.Domain;
import dev.aion.solver.oz.store.Fault;
import dev.aion.solver.oz.store.Integers;
import dev.aion.solver.oz.store.Printer;
import dev.aion.solver.oz.store.Store;
import dev.aion.solver.oz.store.Tuple;
import dev.aion.solver.oz.store.Variable;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The paper's finite-domain constraints, and the procedures that look at a domain. */
public final class FiniteDomains {
  /** {@code reflect[X;Y]}. */
  public static final Primitive REFLECT = new Primitive("reflect", 2, FiniteDomains::reflect);

  /** {@code {FdNec X C}}. */
  public static final Primitive DIFFERS = new Primitive("FdNec", 2, FiniteDomains::differs);

  private static final int LONGEST_REFLECTION = 10_000_000;

  private FiniteDomains() {}

  static List<Primitive> primitives() {
    return List.of(
        DIFFERS,
        new Primitive("FdIn", 3, FiniteDomains::within),
        new Primitive("=<'", 2, FiniteDomains::atMost),
        new Primitive("FdPick", 2, FiniteDomains::pick),
        new Primitive("IntNec", 2, FiniteDomains::exclude),
        new Primitive("CostMiddle", 2, FiniteDomains::middle));
  }

  /**
   * Whether it is an integer or has a finite domain; if not, the running primitive waits or fails.
   */
  static boolean needDomain(Machine machine, Object value) {
    if (value instanceof Variable variable
        && (variable.domain() == null || !variable.domain().isFinite())) {
      machine.await(variable, true);
      return false;
    }
    return value instanceof Variable || machine.needInteger(value);
  }

  private static boolean isOutside(Object value) {
    return value instanceof Number && !Domain.FINITE.admits(value);
  }

  /**
   * The paper's constraints fail on an integer outside Inf..Sup, and so they do when they are
   * asked. Told, they would pass that off as a lack of solutions, so it is an error unless they
   * fail anyway.
   */
  private static void refuse(Machine machine, Object outside) {
    if (machine.isAsking()) {
      machine.store().fail();
    } else if (!machine.store().isFailed()) {
      throw new Fault(
          "oz.range",
          Printer.brief(outside) + " is outside " + Domain.FINITE + ", where finite domains lie");
    }
  }

  private static void within(Machine machine, Object[] arguments) {
    Object low = arguments[1];
    Object high = arguments[2];
    if (!(machine.needInteger(low) & machine.needInteger(high))) {
      return;
    }
    if (!Comparison.AT_MOST.holds(low, high)) {
      machine.store().fail();
    } else if (isOutside(low) || isOutside(high)) {
      BasicConstraints.atMost(machine, low, arguments[0]);
      BasicConstraints.atMost(machine, arguments[0], high);
      refuse(machine, isOutside(low) ? low : high);
    } else {
      machine.store().narrow(arguments[0], Domain.range((Long) low, (Long) high));
    }
  }

  private static void differs(Machine machine, Object[] arguments) {
    if (needDomain(machine, arguments[0]) & machine.needInteger(arguments[1])) {
      exclude(machine, arguments);
      if (isOutside(arguments[0])) {
        refuse(machine, arguments[0]);
      }
    }
  }

  private static void exclude(Machine machine, Object[] arguments) {
    Object subject = arguments[0];
    boolean known = machine.needInteger(arguments[1]);
    if (subject instanceof Variable variable) {
      if (variable.domain() == null) {
        machine.await(variable, true);
      } else if (Domain.isOrdinary(arguments[1])) {
        machine.store().exclude(variable, (Long) arguments[1]);
      } else if (!known || variable.domain().admits(arguments[1])) {
        machine.await(variable, known);
      }
    } else if (!(subject instanceof Number) || subject.equals(arguments[1])) {
      machine.store().fail();
    }
  }

  private static void atMost(Machine machine, Object[] arguments) {
    if (!(needDomain(machine, arguments[0]) & needDomain(machine, arguments[1]))) {
      return;
    }
    if (isOutside(arguments[0]) || isOutside(arguments[1])) {
      BasicConstraints.atMost(machine, arguments);
      refuse(machine, arguments[isOutside(arguments[0]) ? 0 : 1]);
    } else {
      machine.post(new Linear(new long[] {1, -1}, arguments, Linear.Relation.AT_MOST, 0));
    }
  }

  private static void middle(Machine machine, Object[] arguments) {
    Domain domain = Store.domainOf(arguments[0]);
    if (domain == null || domain.least() == null || domain.greatest() == null) {
      throw new Fault(
          "oz.type",
          "The cost of a solution must be an integer or have bounds, but it is "
              + Printer.brief(arguments[0]));
    }
    BigInteger sum = Integers.big(domain.least()).add(Integers.big(domain.greatest()));
    machine.store().unify(arguments[1], Integers.normal(sum.shiftRight(1)));
  }

  private static void reflect(Machine machine, Object[] arguments) {
    if (arguments[0] instanceof Number) {
      machine.store().unify(arguments[1], machine.list(List.of(arguments[0])));
    } else if (needDomain(machine, arguments[0])) {
      Domain domain = Store.domainOf(arguments[0]);
      if (domain.size() > LONGEST_REFLECTION) {
        throw new Fault("oz.overflow", "This domain has too many values to list: " + domain);
      }
      machine.store().unify(arguments[1], machine.list(domain.values()));
    }
  }

  private static void pick(Machine machine, Object[] arguments) {
    Optional<Object[]> elements = machine.needList(arguments[0]);
    if (elements.isEmpty()) {
      return;
    }
    Variable best = null;
    long fewest = Long.MAX_VALUE;
    for (Object element : elements.get()) {
      if (!needDomain(machine, element)) {
        return;
      }
      if (element instanceof Variable variable && variable.domain().size() < fewest) {
        best = variable;
        fewest = variable.domain().size();
      }
    }
    Object picked = best == null ? "none" : machine.tuple(Tuple.PAIR, best, best.domain().min());
    machine.store().unify(arguments[1], picked);
  }
}
