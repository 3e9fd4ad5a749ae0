package dev.aion.solver.msvl.model;

import dev.aion.solver.Location;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** An expression, whose value in a state is an integer or nil. */
public sealed interface Term {
  /** One for each record. A pass switches over these, so that a new one breaks its compilation. */
  enum Kind {
    CONSTANT,
    NIL,
    READ,
    BINARY,
    NOT,
    DISTINCT,
    CASES,
    NEXT,
    PREVIOUS,
    RESULT
  }

  /** Which of the records it is. */
  Kind kind();

  /** The condition that always holds. */
  Term TRUE = new Constant(1, true);

  /** The condition that never holds. */
  Term FALSE = new Constant(0, true);

  /** The terms directly within this one. */
  List<Term> operands();

  /** The same operation on other operands. */
  Term with(List<Term> operands);

  /** Whether the value is a truth value. */
  default boolean logical() {
    return false;
  }

  /** Whether the term, or one within it, passes the test. */
  default boolean contains(Predicate<Term> test) {
    if (test.test(this)) {
      return true;
    }
    for (Term operand : operands()) {
      if (operand.contains(test)) {
        return true;
      }
    }
    return false;
  }

  /** Shows the term and all those within it to the action. */
  default void visit(Consumer<Term> action) {
    action.accept(this);
    for (Term operand : operands()) {
      operand.visit(action);
    }
  }

  /** The variables that it reads, in any state. */
  default Set<Variable> variables() {
    Set<Variable> variables = new LinkedHashSet<>();
    visit(
        term -> {
          if (term instanceof Read read) {
            variables.add(read.variable());
          }
        });
    return variables;
  }

  /** An integer. */
  static Term of(long value) {
    return new Constant(value, false);
  }

  /** An integer or a truth value. */
  record Constant(long value, boolean logical) implements Term {
    @Override
    public Kind kind() {
      return Kind.CONSTANT;
    }

    @Override
    public List<Term> operands() {
      return List.of();
    }

    @Override
    public Term with(List<Term> operands) {
      return this;
    }
  }

  /** What an unset variable leaves behind in a constraint that moves on to the next state. */
  record Nil() implements Term {
    @Override
    public Kind kind() {
      return Kind.NIL;
    }

    @Override
    public List<Term> operands() {
      return List.of();
    }

    @Override
    public Term with(List<Term> operands) {
      return this;
    }
  }

  /** A cell. Only a function's argument and {@code output} name an array without indices. */
  record Read(Variable variable, List<Term> operands, Location place) implements Term {
    @Override
    public Kind kind() {
      return Kind.READ;
    }

    @Override
    public Term with(List<Term> indices) {
      return new Read(variable, indices, place);
    }

    @Override
    public boolean logical() {
      return variable.logical();
    }

    /** Whether its indices, if it has any, are constants. */
    public boolean isFixed() {
      for (Term index : operands) {
        if (!(index instanceof Constant)) {
          return false;
        }
      }
      return true;
    }

    /** Whether it names all the cells of an array. */
    public boolean isWholeArray() {
      return operands.size() < variable.sizes().size();
    }
  }

  /** Arithmetic over nil is nil, and a comparison with nil is false. */
  record Binary(Operator operator, Term left, Term right, Location place) implements Term {
    @Override
    public Kind kind() {
      return Kind.BINARY;
    }

    @Override
    public List<Term> operands() {
      return List.of(left, right);
    }

    @Override
    public Term with(List<Term> operands) {
      return new Binary(operator, operands.get(0), operands.get(1), place);
    }

    @Override
    public boolean logical() {
      return operator.compares() || operator.connects();
    }
  }

  /** True unless the operand is. */
  record Not(Term operand) implements Term {
    @Override
    public Kind kind() {
      return Kind.NOT;
    }

    @Override
    public List<Term> operands() {
      return List.of(operand);
    }

    @Override
    public Term with(List<Term> operands) {
      return new Not(operands.get(0));
    }

    @Override
    public boolean logical() {
      return true;
    }
  }

  /** True if no two operands are equal, and none is nil. */
  record Distinct(List<Term> operands) implements Term {
    @Override
    public Kind kind() {
      return Kind.DISTINCT;
    }

    @Override
    public Term with(List<Term> others) {
      return new Distinct(others);
    }

    @Override
    public boolean logical() {
      return true;
    }
  }

  /** One of two values. */
  record Cases(Term condition, Term whenTrue, Term whenFalse) implements Term {
    @Override
    public Kind kind() {
      return Kind.CASES;
    }

    @Override
    public List<Term> operands() {
      return List.of(condition, whenTrue, whenFalse);
    }

    @Override
    public Term with(List<Term> operands) {
      return new Cases(operands.get(0), operands.get(1), operands.get(2));
    }

    @Override
    public boolean logical() {
      return whenTrue.logical() && whenFalse.logical();
    }
  }

  /** The operand's value in the next state. Only a constraint has one. */
  record Next(Term operand) implements Term {
    @Override
    public Kind kind() {
      return Kind.NEXT;
    }

    @Override
    public List<Term> operands() {
      return List.of(operand);
    }

    @Override
    public Term with(List<Term> operands) {
      return new Next(operands.get(0));
    }

    @Override
    public boolean logical() {
      return operand.logical();
    }
  }

  /** The operand's value in the previous state; nil in the first state of an interval. */
  record Previous(Term operand, Location place) implements Term {
    @Override
    public Kind kind() {
      return Kind.PREVIOUS;
    }

    @Override
    public List<Term> operands() {
      return List.of(operand);
    }

    @Override
    public Term with(List<Term> operands) {
      return new Previous(operands.get(0), place);
    }

    @Override
    public boolean logical() {
      return operand.logical();
    }
  }

  /** The last value of a function's {@code RValue}, after a run in an interval of its own. */
  record Result(String function, List<Term> operands, boolean logical, Location place)
      implements Term {
    @Override
    public Kind kind() {
      return Kind.RESULT;
    }

    @Override
    public Term with(List<Term> arguments) {
      return new Result(function, arguments, logical, place);
    }
  }
}
