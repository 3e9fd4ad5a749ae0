package dev.aion.solver.oz.fd;

import dev.aion.solver.oz.machine.Machine;
import dev.aion.solver.oz.machine.Operand;
import dev.aion.solver.oz.machine.Primitive;
import dev.aion.solver.oz.machine.Primitives;
import dev.aion.solver.oz.machine.Store;
import java.util.Arrays;
import java.util.Optional;

/** A function of a finite domain as it is now. An integer is a domain of one value. */
public enum Measure {
  SIZE("FdSize", "the number of values"),
  MIN("FdMin", "the least value"),
  MAX("FdMax", "the greatest value");

  private final Primitives.Entry entry;

  Measure(String name, String meaning) {
    String help =
        "`{" + name + " X}` waits for a domain, and is " + meaning + " that X may have now.";
    entry = FiniteDomains.entry(name, 2, this::run, help);
  }

  Primitives.Entry entry() {
    return entry;
  }

  /** The measure that a value is the procedure of, if any. */
  public static Optional<Measure> of(Object procedure) {
    return Arrays.stream(values()).filter(each -> each.entry.value() == procedure).findAny();
  }

  /** The measure of an operand, for a flat guard. */
  public Operand applied(Operand subject) {
    return new Operand() {
      @Override
      public Object evaluate(Machine machine, Object[] frame) {
        return machine.nestedCall((Primitive) entry.value(), subject.evaluate(machine, frame));
      }

      @Override
      public Object peek(Object[] frame) {
        return measure(subject.peek(frame));
      }
    };
  }

  /** Null unless the value has a finite domain. */
  private Object measure(Object value) {
    if (value instanceof Number) {
      return this == SIZE ? (Object) 1L : value;
    }
    Domain domain = Store.domainOf(value);
    if (domain == null || !domain.isFinite()) {
      return null;
    }
    return this == SIZE ? domain.size() : this == MIN ? domain.min() : domain.max();
  }

  private void run(Machine machine, Object[] arguments) {
    if (FiniteDomains.needDomain(machine, arguments[0])) {
      machine.store().unify(arguments[1], measure(arguments[0]));
    }
  }
}
