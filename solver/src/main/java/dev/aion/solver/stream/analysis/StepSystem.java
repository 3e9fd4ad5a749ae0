package dev.aion.solver.stream.analysis;

import dev.aion.solver.stream.model.Interval;
import dev.aion.solver.stream.model.Operator;
import dev.aion.solver.stream.model.Term;
import dev.aion.solver.stream.model.Terms;
import dev.aion.solver.stream.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A model as a relation on single instants. Given the registers and signals, the choices must make
 * every constraint true; the registers' updates then give the next state. No term here is temporal.
 *
 * @param visible the variables that solutions show, in the model's order
 * @param hidden the other choices
 * @param defined choices that an equation probably computes, and that search leaves until last
 */
public record StepSystem(
    List<Variable> visible,
    List<Variable> hidden,
    Set<Variable> defined,
    List<Register> registers,
    List<Signal> signals,
    List<Term> constraints) {

  /** A value carried from one instant to the next. */
  public record Register(Variable variable, Term update, Kind kind) {
    /** What a register is for. */
    public enum Kind {
      /** The last value of its update. */
      DELAY,
      /** A value of one particular time. */
      LATCH,
      /** 1 until the goal of an {@code until} has been met. */
      PENDING
    }

    /** Its value at time 0. */
    public long initial() {
      return kind == Kind.PENDING ? 1 : variable.alphabet().low();
    }
  }

  /** A Boolean that is 1 exactly at the times before its end. */
  public record Signal(Variable variable, long end) {
    static Signal before(long end) {
      return new Signal(
          new Variable("before " + end, Interval.BOOLEAN, Variable.Role.AUXILIARY), end);
    }
  }

  /** The time from which all instants are alike. */
  public long horizon() {
    long horizon = 0;
    for (Signal signal : signals) {
      horizon = Math.max(horizon, signal.end);
    }
    return horizon;
  }

  /** The registers' updates, in order. */
  public List<Term> updates() {
    List<Term> updates = new ArrayList<>();
    for (Register register : registers) {
      updates.add(register.update);
    }
    return updates;
  }

  /**
   * The same system with the next instant's constraints added, over variables that are never
   * branched on. Propagation then also removes choices that would fail one instant later: the
   * paper's prefix-2 consistency.
   */
  public StepSystem lookingAhead() {
    Terms terms = new Terms();
    Map<Term, Term> later = new HashMap<>();
    Map<Variable, Term> next = new HashMap<>();
    List<Signal> allSignals = new ArrayList<>(signals);
    for (Register register : registers) {
      next.put(register.variable, register.update);
    }
    for (Signal signal : signals) {
      Signal earlier = Signal.before(signal.end - 1);
      allSignals.add(earlier);
      next.put(signal.variable, terms.variable(earlier.variable));
    }
    for (Term term : Term.subterms(constraints)) {
      if (term.operator() == Operator.VARIABLE) {
        Term copy = terms.variable(new Variable("next", term.bounds(), Variable.Role.AUXILIARY));
        later.put(term, next.computeIfAbsent(term.variable(), unused -> copy));
      }
    }
    List<Term> both = new ArrayList<>(constraints);
    for (Term constraint : constraints) {
      both.add(terms.substitute(constraint, later));
    }
    return new StepSystem(visible, hidden, defined, registers, allSignals, both);
  }
}
