package dev.aion.solver.oz.model;

import dev.aion.solver.oz.runtime.Machine;
import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Tuple;
import dev.aion.solver.oz.store.Variable;
import java.util.Arrays;

/** Compiled code for a value, which may be a variable that is bound later. */
public interface Operand {
  Object evaluate(Machine machine, Object[] frame);

  /** The value with its bindings followed, if it can be had without any effect; otherwise null. */
  default Object peek(Object[] frame) {
    return null;
  }

  /** The value of each operand. */
  static Object[] evaluateAll(Operand[] operands, Machine machine, Object[] frame) {
    Object[] values = new Object[operands.length];
    for (int at = 0; at < values.length; at++) {
      values[at] = operands[at].evaluate(machine, frame);
    }
    return values;
  }

  /** What is in a slot of the frame. */
  record Slot(int index) implements Operand {
    @Override
    public Object evaluate(Machine machine, Object[] frame) {
      return frame[index];
    }

    @Override
    public Object peek(Object[] frame) {
      return Node.resolve(frame[index]);
    }
  }

  /** An integer, an interned atom or a primitive. */
  record Constant(Object value) implements Operand {
    @Override
    public Object evaluate(Machine machine, Object[] frame) {
      return value;
    }

    @Override
    public Object peek(Object[] frame) {
      return value;
    }
  }

  /** A new variable; its name is null if the user gave it none. */
  record Fresh(String name) implements Operand {
    @Override
    public Object evaluate(Machine machine, Object[] frame) {
      return new Variable(machine.space(), name);
    }
  }

  /** A new tuple. */
  record Build(String label, Operand[] parts) implements Operand {
    @Override
    public Object evaluate(Machine machine, Object[] frame) {
      return new Tuple(machine.space(), label, evaluateAll(parts, machine, frame));
    }
  }

  /** A new list. */
  record Enumeration(Operand[] elements) implements Operand {
    @Override
    public Object evaluate(Machine machine, Object[] frame) {
      return machine.list(Arrays.asList(evaluateAll(elements, machine, frame)));
    }
  }

  /** A new procedure, which captures the values in some slots. */
  record Lambda(Routine routine, int[] sources) implements Operand {
    @Override
    public Object evaluate(Machine machine, Object[] frame) {
      Object[] captured = new Object[sources.length];
      for (int at = 0; at < captured.length; at++) {
        captured[at] = frame[sources[at]];
      }
      return new Closure(machine.space(), routine, captured);
    }
  }

  /** Arithmetic, which needs a variable and an actor only if an operand is not known yet. */
  record Calculation(Arithmetic operator, Operand left, Operand right) implements Operand {
    @Override
    public Object evaluate(Machine machine, Object[] frame) {
      Object one = Node.resolve(left.evaluate(machine, frame));
      Object other = Node.resolve(right.evaluate(machine, frame));
      Object result = operator.ofSmall(one, other);
      return result == null ? machine.nestedCall(operator.primitive(), one, other) : result;
    }

    @Override
    public Object peek(Object[] frame) {
      return operator.ofSmall(left.peek(frame), right.peek(frame));
    }
  }
}
