package dev.aion.solver.oz.model;

import dev.aion.solver.oz.runtime.Machine;
import dev.aion.solver.oz.runtime.Primitive;
import dev.aion.solver.oz.store.Fault;
import dev.aion.solver.oz.store.Integers;
import java.math.BigInteger;
import java.util.function.BinaryOperator;

/** The virtual arithmetic: it waits for two integers, and fails where it is undefined. */
public enum Arithmetic {
  PLUS("+", BigInteger::add),
  MINUS("-", BigInteger::subtract),
  TIMES("*", BigInteger::multiply),
  DIV("div", BigInteger::divide),
  MOD("mod", BigInteger::remainder);

  /** Multiplication cannot be interrupted, so its result is limited to this size. */
  private static final int MOST_BITS = 1 << 26;

  private final BinaryOperator<BigInteger> exact;
  private final Primitive primitive;

  Arithmetic(String symbol, BinaryOperator<BigInteger> exact) {
    this.exact = exact;
    primitive = new Primitive(symbol, 3, this::run);
  }

  /** The procedure that the operator applies. */
  public Primitive primitive() {
    return primitive;
  }

  /** The result if both are integers so small that it cannot overflow; otherwise null. */
  Object ofSmall(Object left, Object right) {
    if (!(left instanceof Long one && right instanceof Long other)) {
      return null;
    }
    long a = one;
    long b = other;
    int spare = this == TIMES ? 31 : 62;
    if ((Math.abs(a) | Math.abs(b)) >>> spare != 0 || b == 0 && divides()) {
      return null;
    }
    return switch (this) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case TIMES -> a * b;
      case DIV -> a / b;
      case MOD -> a % b;
    };
  }

  private boolean divides() {
    return this == DIV || this == MOD;
  }

  private void run(Machine machine, Object[] arguments) {
    if (!(machine.needInteger(arguments[0]) & machine.needInteger(arguments[1]))) {
      return;
    }
    BigInteger left = Integers.big(arguments[0]);
    BigInteger right = Integers.big(arguments[1]);
    if (divides() && right.signum() == 0) {
      if (machine.space() == machine.top) {
        throw new Fault("oz.division-by-zero", "This divides by zero");
      }
      machine.store().fail();
      return;
    }
    if (this == TIMES && left.bitLength() + right.bitLength() > MOST_BITS) {
      throw new Fault("oz.overflow", "This product would have more than 20 million digits");
    }
    machine.poll();
    machine.store().unify(arguments[2], Integers.normal(exact.apply(left, right)));
  }
}
