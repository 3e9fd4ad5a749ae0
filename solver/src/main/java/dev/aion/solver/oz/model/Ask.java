package dev.aion.solver.oz.model;

import dev.aion.solver.oz.runtime.Machine;
import dev.aion.solver.oz.runtime.Statement;
import dev.aion.solver.oz.store.Actor;
import dev.aion.solver.oz.store.Domain;
import dev.aion.solver.oz.store.Store;
import dev.aion.solver.oz.store.Variable;
import java.util.List;

/** A flat guard, which is decided without a space. */
public interface Ask {
  /** What the blackboard says of a guard. */
  enum Verdict {
    ENTAILED,
    FAILED,
    /** Undecided until a variable that {@link Ask#watch} names changes. */
    WAITING,
    /** Only a space can tell. */
    UNKNOWN;

    static Verdict of(boolean holds) {
      return holds ? ENTAILED : FAILED;
    }

    /** The conjunction. Two parts that wait might contradict each other, so that needs a space. */
    Verdict and(Verdict other) {
      if (this == FAILED || other == FAILED) {
        return FAILED;
      }
      return this == ENTAILED && other == ENTAILED ? ENTAILED : UNKNOWN;
    }
  }

  /** Decides the guard, and if it is entailed, leaves the clause's variables in their slots. */
  Verdict ask(Machine machine, Object[] frame);

  /** Makes the actor wait for what keeps the guard {@linkplain Verdict#WAITING waiting}. */
  default void watch(Machine machine, Object[] frame, Actor actor) {}

  /** An equation between a value and a pattern. */
  record Match(Operand subject, Shape shape) implements Ask {
    @Override
    public Verdict ask(Machine machine, Object[] frame) {
      Object value = subject.peek(frame);
      return value == null ? Verdict.UNKNOWN : shape.match(value, frame);
    }

    @Override
    public void watch(Machine machine, Object[] frame, Actor actor) {
      if (ask(machine, frame) == Verdict.WAITING) {
        machine.store().watch((Variable) subject.peek(frame), actor, true);
      }
    }
  }

  /** A comparison. With the same operand on both sides, {@code =<} asks for an integer. */
  record Compare(Comparison comparison, Operand left, Operand right) implements Ask {
    @Override
    public Verdict ask(Machine machine, Object[] frame) {
      Object one = left.peek(frame);
      Object other = right.peek(frame);
      if (one instanceof Number && other instanceof Number) {
        return Verdict.of(comparison.holds(one, other));
      }
      if (one == null || other == null) {
        return Verdict.UNKNOWN;
      }
      return mayBeInteger(one) && mayBeInteger(other) ? Verdict.WAITING : Verdict.FAILED;
    }

    private static boolean mayBeInteger(Object value) {
      return value instanceof Number || value instanceof Variable;
    }

    @Override
    public void watch(Machine machine, Object[] frame, Actor actor) {
      if (left.peek(frame) instanceof Variable variable) {
        machine.store().watch(variable, actor, false);
      }
      if (!right.equals(left) && right.peek(frame) instanceof Variable variable) {
        machine.store().watch(variable, actor, false);
      }
    }
  }

  /** {@code {FdNec X C}}. */
  record Differ(Operand subject, Operand constant) implements Ask {
    @Override
    public Verdict ask(Machine machine, Object[] frame) {
      Domain domain = Store.domainOf(subject.peek(frame));
      if (domain == null || !domain.isFinite() || !(constant.peek(frame) instanceof Long value)) {
        return Verdict.UNKNOWN;
      }
      if (!domain.admits(value)) {
        return Verdict.ENTAILED;
      }
      return domain.min() == domain.max() ? Verdict.FAILED : Verdict.WAITING;
    }

    @Override
    public void watch(Machine machine, Object[] frame, Actor actor) {
      if (ask(machine, frame) == Verdict.WAITING) {
        machine.store().watch((Variable) subject.peek(frame), actor, true);
      }
    }
  }

  /** The application of a procedure that turns out to have a flat guard as its body. */
  record Call(Operand target, Operand[] arguments) implements Ask {
    @Override
    public Verdict ask(Machine machine, Object[] frame) {
      if (!(target.peek(frame) instanceof Closure closure)
          || closure.routine.test() == null
          || closure.arity() != arguments.length) {
        return Verdict.UNKNOWN;
      }
      Object[] inner = new Object[closure.routine.frameSize()];
      for (int at = 0; at < arguments.length; at++) {
        inner[at + 1] = arguments[at].peek(frame);
        if (inner[at + 1] == null) {
          return Verdict.UNKNOWN;
        }
      }
      closure.addCaptures(inner);
      Verdict verdict = closure.routine.test().ask(machine, inner);
      return verdict == Verdict.WAITING ? Verdict.UNKNOWN : verdict;
    }
  }

  /**
   * Several tests, none of which reads a variable of the clause.
   *
   * @param creations creates the clause's variables that no test mentions
   */
  record All(List<Ask> tests, Statement creations) implements Ask {
    @Override
    public Verdict ask(Machine machine, Object[] frame) {
      Verdict verdict = Verdict.ENTAILED;
      for (Ask test : tests) {
        verdict = verdict.and(test.ask(machine, frame));
      }
      if (verdict == Verdict.ENTAILED) {
        machine.declare(creations, frame);
      }
      return verdict;
    }
  }
}
