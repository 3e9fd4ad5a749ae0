package dev.aion.solver.oz.builtins;

import dev.aion.solver.oz.model.Operand;
import dev.aion.solver.oz.runtime.Machine;
import dev.aion.solver.oz.runtime.Primitive;
import dev.aion.solver.oz.store.Domain;
import dev.aion.solver.oz.store.Store;
import java.util.Arrays;
import java.util.Optional;

/** A function of a finite domain as it is now. An integer is a domain of one value. */
public enum Measure {
  SIZE("FdSize"),
  MIN("FdMin"),
  MAX("FdMax");

  final Primitive primitive;

  Measure(String name) {
    primitive = new Primitive(name, 2, this::run);
  }

  /** The measure that a value is the procedure of, if any. */
  public static Optional<Measure> of(Object procedure) {
    return Arrays.stream(values()).filter(each -> each.primitive == procedure).findAny();
  }

  /** The measure of an operand, for a flat guard. */
  public Operand applied(Operand subject) {
    return new Operand() {
      @Override
      public Object evaluate(Machine machine, Object[] frame) {
        return machine.nestedCall(primitive, subject.evaluate(machine, frame));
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
