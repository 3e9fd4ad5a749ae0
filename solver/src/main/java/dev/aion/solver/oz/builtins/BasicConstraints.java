package dev.aion.solver.oz.builtins;

import dev.aion.solver.oz.fd.Order;
import dev.aion.solver.oz.runtime.Machine;
import dev.aion.solver.oz.runtime.Primitive;
import dev.aion.solver.oz.store.Integers;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The paper's basic constraints on integers, which a program writes like tuples. */
public final class BasicConstraints {

  private static final List<Primitive> ALL =
      List.of(
          new Primitive("int", 1, BasicConstraints::integers),
          new Primitive("le", 2, BasicConstraints::atMost),
          new Primitive("plus", 3, BasicConstraints::plus));

  private BasicConstraints() {}

  /** The constraint with this label and width, if there is one. */
  public static Optional<Primitive> named(String label, int width) {
    return ALL.stream()
        .filter(each -> each.name().equals(label) && each.arity() == width)
        .findAny();
  }

  private static void integers(Machine machine, Object[] arguments) {
    for (Object argument : arguments) {
      machine.store().requireInteger(argument);
    }
  }

  /** Tells {@code le}. */
  static void atMost(Machine machine, Object... sides) {
    integers(machine, sides);
    if (!machine.store().isFailed()) {
      machine.post(new Order(sides));
    }
  }

  private static void plus(Machine machine, Object[] arguments) {
    integers(machine, arguments);
    if (machine.store().isFailed()) {
      return;
    }
    for (int open = 2; open >= 0; open--) {
      Object one = arguments[open == 2 ? 0 : 2];
      Object other = arguments[open == 1 ? 0 : 1];
      if (one instanceof Number && other instanceof Number) {
        BigInteger second = Integers.big(other);
        BigInteger result = Integers.big(one).add(open == 2 ? second : second.negate());
        machine.store().unify(arguments[open], Integers.normal(result));
        return;
      }
    }
    for (Object argument : arguments) {
      machine.need(argument);
    }
  }
}
