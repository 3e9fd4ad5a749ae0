package dev.aion.solver.oz.model;

import dev.aion.solver.oz.runtime.Machine;
import dev.aion.solver.oz.runtime.Primitive;
import dev.aion.solver.oz.runtime.Statement;
import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Site;
import java.util.List;

/** The statements that have no parts. */
public final class Statements {
  private Statements() {}

  /** Puts a value into a slot. */
  public static Statement let(Site site, int slot, Operand value) {
    return new Statement(site) {
      @Override
      protected void run(Machine machine, Object[] frame) {
        frame[slot] = value.evaluate(machine, frame);
      }
    };
  }

  /** Tells an equation. */
  public static Statement unify(Site site, Operand left, Operand right) {
    return new Statement(site) {
      @Override
      protected void run(Machine machine, Object[] frame) {
        machine.store().unify(left.evaluate(machine, frame), right.evaluate(machine, frame));
      }
    };
  }

  /** The constraint {@code false}. */
  public static Statement fail(Site site) {
    return new Statement(site) {
      @Override
      protected void run(Machine machine, Object[] frame) {
        machine.store().fail();
      }
    };
  }

  /** Applies a procedure. */
  public static Statement call(Site site, Operand target, List<Operand> arguments) {
    Operand[] operands = arguments.toArray(Operand[]::new);
    if (target instanceof Operand.Constant known
        && known.value() instanceof Primitive primitive
        && primitive.arity() == operands.length) {
      return call(site, primitive, operands);
    }
    return new Statement(site) {
      @Override
      protected void run(Machine machine, Object[] frame) {
        Object procedure = Node.resolve(target.evaluate(machine, frame));
        if (procedure instanceof Closure closure && closure.arity() == operands.length) {
          Object[] inner = new Object[closure.routine.frameSize()];
          for (int at = 0; at < operands.length; at++) {
            inner[at + 1] = operands[at].evaluate(machine, frame);
          }
          machine.fuel--;
          closure.enter(machine, inner);
        } else if (procedure instanceof Primitive primitive
            && primitive.arity() == operands.length) {
          primitive.apply(machine, Operand.evaluateAll(operands, machine, frame));
        } else {
          machine.apply(procedure, Operand.evaluateAll(operands, machine, frame));
        }
      }
    };
  }

  /** A statement of its own, so that the JIT compiler does not fold primitives into every call. */
  private static Statement call(Site site, Primitive primitive, Operand[] operands) {
    return new Statement(site) {
      @Override
      protected void run(Machine machine, Object[] frame) {
        primitive.apply(machine, Operand.evaluateAll(operands, machine, frame));
      }
    };
  }
}
