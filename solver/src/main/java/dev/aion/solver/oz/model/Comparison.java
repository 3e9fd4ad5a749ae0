package dev.aion.solver.oz.model;

import dev.aion.solver.oz.runtime.Machine;
import dev.aion.solver.oz.runtime.Primitive;
import dev.aion.solver.oz.store.Integers;

/** A test of two integers, which vanishes or fails once both are known. */
public enum Comparison {
  LESS("<", -1, -1),
  AT_MOST("=<", -1, 0),
  GREATER(">", 1, 1),
  AT_LEAST(">=", 0, 1);

  private final int lowSign;
  private final int highSign;
  private final Primitive primitive;

  Comparison(String symbol, int lowSign, int highSign) {
    this.lowSign = lowSign;
    this.highSign = highSign;
    primitive = new Primitive(symbol, 2, this::run);
  }

  /** The procedure that the operator applies. */
  public Primitive primitive() {
    return primitive;
  }

  /** Whether two integers are so related. */
  public boolean holds(Object left, Object right) {
    int sign = Integers.compare(left, right);
    return lowSign <= sign && sign <= highSign;
  }

  private void run(Machine machine, Object[] arguments) {
    if (machine.needInteger(arguments[0]) & machine.needInteger(arguments[1])
        && !holds(arguments[0], arguments[1])) {
      machine.store().fail();
    }
  }
}
