package dev.aion.solver.oz.fd;

import dev.aion.solver.oz.machine.Comparison;
import dev.aion.solver.oz.machine.Fault;
import dev.aion.solver.oz.machine.Machine;
import dev.aion.solver.oz.machine.Primitive;
import dev.aion.solver.oz.machine.Primitives;
import dev.aion.solver.oz.machine.Printer;
import dev.aion.solver.oz.machine.Store;
import dev.aion.solver.oz.machine.Tuple;
import dev.aion.solver.oz.machine.Variable;
import java.util.ArrayList;
import java.util.Arrays;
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

  /** What a program finds under its name. */
  public static List<Primitives.Entry> entries() {
    List<Primitives.Entry> all = new ArrayList<>(Posting.entries());
    all.add(new Primitives.Entry("Inf", Domain.INF, "The least value of a finite domain, 0."));
    all.add(new Primitives.Entry("Sup", Domain.SUP, "The greatest value of a finite domain."));
    all.add(entry("FdIn", 3, FiniteDomains::within, "`{FdIn X L U}`: X is in L..U."));
    all.add(
        Primitives.entry(
            DIFFERS,
            "`{FdNec X C}` waits for a domain and an integer, and takes C out of X's domain."));
    all.add(
        entry(
            "=<'",
            2,
            FiniteDomains::atMost,
            "Waits for two domains, and narrows both until X is at most Y."));
    Arrays.stream(Measure.values()).map(Measure::entry).forEach(all::add);
    all.add(
        entry(
            "FdPick",
            2,
            FiniteDomains::pick,
            "`{FdPick Xs}` is `X#Min` for the first open X with the fewest values, or `none`."));
    all.add(
        entry(
            "IntNec",
            2,
            FiniteDomains::exclude,
            "`{IntNec X C}` is like `FdNec`, for an X that may be any integer."));
    all.add(
        entry(
            "CostMiddle",
            2,
            FiniteDomains::middle,
            "`{CostMiddle X}` is the middle of X's bounds, rounded down. It never waits."));
    return all;
  }

  static Primitives.Entry entry(String name, int arity, Primitive.Action action, String help) {
    return Primitives.entry(new Primitive(name, arity, action), help);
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
      } else if (BasicConstraints.isOrdinary(arguments[1])) {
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
    if (domain == null || !domain.isBounded()) {
      throw new Fault(
          "oz.type",
          "The cost of a solution must be an integer or have bounds, but it is "
              + Printer.brief(arguments[0]));
    }
    machine.store().unify(arguments[1], Math.floorDiv(domain.min() + domain.max(), 2));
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
