package dev.aion.solver.qchr.model;

import dev.aion.solver.Location;
import dev.aion.solver.qchr.term.Struct;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A term as the model writes it. */
public sealed interface Term {
  Location location();

  /** Applies the function for its kind. A pass that must handle every kind goes through this. */
  <R> R match(
      Function<Variable, R> variable, Function<Literal, R> literal, Function<Compound, R> compound);

  /** The run-time term, with the given value for each variable. */
  Object value(Function<Variable, Object> variables);

  /** The terms directly inside it. */
  default List<Term> arguments() {
    return List.of();
  }

  /** The term with each variable, literal and atom replaced. */
  default Term mapLeaves(UnaryOperator<Term> change) {
    return change.apply(this);
  }

  /** A variable. Each {@code _} has a name of its own that starts with {@code _#}. */
  record Variable(String name, Location location) implements Term {
    @Override
    public <R> R match(
        Function<Variable, R> variable,
        Function<Literal, R> literal,
        Function<Compound, R> compound) {
      return variable.apply(this);
    }

    @Override
    public Object value(Function<Variable, Object> variables) {
      return variables.apply(this);
    }

    /** The name as it was written. */
    public String label() {
      return name.startsWith("_#") ? "_" : name;
    }
  }

  /** A number or a string, held as {@link Terms} describes. */
  record Literal(Object value, Location location) implements Term {
    @Override
    public <R> R match(
        Function<Variable, R> variable,
        Function<Literal, R> literal,
        Function<Compound, R> compound) {
      return literal.apply(this);
    }

    @Override
    public Object value(Function<Variable, Object> variables) {
      return value;
    }
  }

  /**
   * An atom, or a name with arguments.
   *
   * @param nameLocation where the name or the operator stands
   */
  record Compound(String name, List<Term> arguments, Location location, Location nameLocation)
      implements Term {
    /** Interns the name and copies the list. */
    public Compound {
      name = name.intern();
      arguments = List.copyOf(arguments);
    }

    @Override
    public <R> R match(
        Function<Variable, R> variable,
        Function<Literal, R> literal,
        Function<Compound, R> compound) {
      return compound.apply(this);
    }

    public int arity() {
      return arguments.size();
    }

    /** The name and the arity, as in {@code gcd/1}. */
    public String indicator() {
      return name + "/" + arity();
    }

    /** Whether its arguments are distinct variables, so that it matches every call. */
    public boolean isGeneral() {
      return arguments.stream().allMatch(Variable.class::isInstance)
          && names(arguments).size() == arity();
    }

    /** Another name and other arguments, in the same place. */
    public Compound as(String other, Term... others) {
      return new Compound(other, List.of(others), location, nameLocation);
    }

    public Compound named(String other) {
      return other.equals(name) ? this : new Compound(other, arguments, location, nameLocation);
    }

    /** The same name with more arguments. */
    public Compound plus(List<? extends Term> more) {
      List<Term> all = new ArrayList<>(arguments);
      all.addAll(more);
      return new Compound(name, all, location, nameLocation);
    }

    /** The same name with each argument replaced. */
    public Compound mapArguments(UnaryOperator<Term> change) {
      List<Term> others = new ArrayList<>(arity());
      for (Term argument : arguments) {
        others.add(change.apply(argument));
      }
      return new Compound(name, others, location, nameLocation);
    }

    @Override
    public Term mapLeaves(UnaryOperator<Term> change) {
      return arity() == 0 ? change.apply(this) : mapArguments(each -> each.mapLeaves(change));
    }

    @Override
    public Object value(Function<Variable, Object> variables) {
      Object[] values = new Object[arity()];
      for (int at = 0; at < values.length; at++) {
        values[at] = argument(at).value(variables);
      }
      return values.length == 0 ? name : new Struct(name, values);
    }
  }

  /** A compound that the text does not spell, and that stands for the given term. */
  static Compound made(Term origin, String name, Term... arguments) {
    return new Compound(name, List.of(arguments), origin.location(), origin.location());
  }

  /** Whether it is a compound with this name and arity. */
  default boolean is(String name, int arity) {
    return this instanceof Compound call && call.arity() == arity && call.name.equals(name);
  }

  /** An argument of a compound, counted from 0. */
  default Term argument(int at) {
    return arguments().get(at);
  }

  /** The operands of a chain of one infix operator, from left to right. */
  default List<Term> split(String operator) {
    List<Term> operands = new ArrayList<>();
    Term rest = this;
    for (; rest.is(operator, 2); rest = rest.argument(1)) {
      operands.addAll(rest.argument(0).split(operator));
    }
    operands.add(rest);
    return operands;
  }

  /** The elements, if it is a list that ends in {@code []}. */
  default Optional<List<Term>> elements() {
    List<Term> elements = new ArrayList<>();
    Term rest = this;
    for (; rest.is(Struct.CONS, 2); rest = rest.argument(1)) {
      elements.add(rest.argument(0));
    }
    return rest.is(Struct.NIL, 0) ? Optional.of(elements) : Optional.empty();
  }

  /** The term and all terms inside it, from left to right. */
  default List<Term> subterms() {
    List<Term> all = new ArrayList<>();
    Deque<Term> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      Term next = waiting.pop();
      all.add(next);
      for (int at = next.arguments().size(); at > 0; at--) {
        waiting.push(next.argument(at - 1));
      }
    }
    return all;
  }

  /** Every occurrence of a variable, from left to right. */
  default List<Variable> variables() {
    return subterms().stream()
        .filter(Variable.class::isInstance)
        .map(Variable.class::cast)
        .toList();
  }

  /** The names of the variables in the terms, in the order of their first occurrence. */
  static Set<String> names(Collection<? extends Term> terms) {
    Set<String> names = new LinkedHashSet<>();
    terms.forEach(term -> term.variables().forEach(variable -> names.add(variable.name)));
    return names;
  }
}
