package dev.aion.solver.stream.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * An immutable stream expression, made by {@link Terms}. Equal terms of one factory are identical,
 * so terms compare by identity and a model is a graph that shares them.
 *
 * <p>A division by zero or an index out of range makes a term undefined at that time. That spreads
 * up to the nearest comparison or constraint, which is then false.
 */
public final class Term {
  /** No value of any term exceeds this in magnitude, so engines compute safely in 64 bits. */
  public static final long LIMIT = 1_000_000_000_000_000_000L;

  private final Operator operator;
  private final List<Term> operands;
  private final Object subject;
  private final long number;
  private final Interval bounds;
  private final int hash;
  private final int depth;
  private final boolean partial;
  private final boolean total;

  Term(
      Operator operator,
      List<Term> operands,
      Object subject,
      long number,
      Interval bounds,
      int hash) {
    this.hash = hash;
    this.operator = operator;
    this.operands = operands;
    this.subject = subject;
    this.number = number;
    this.bounds = bounds;
    int deepest = 0;
    boolean anyPartial = isRisky();
    boolean allTotal = !anyPartial;
    for (Term operand : operands) {
      deepest = Math.max(deepest, operand.depth);
      anyPartial |= operand.partial;
      allTotal &= operand.total;
    }
    depth = deepest + 1;
    partial = anyPartial && !operator.isComparison();
    total = allTotal;
  }

  static int hash(Operator operator, List<Term> operands, Object subject, long number) {
    long mixed = (number * 31 + Objects.hashCode(subject)) * 31 + operator.ordinal();
    for (int at = 0; at < operands.size(); at++) {
      mixed = mixed * 0x9E3779B97F4A7C15L + operands.get(at).hash;
    }
    return (int) ((mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L >>> 32);
  }

  /** Whether it is made of just these parts. */
  boolean is(Operator otherOperator, List<Term> others, Object otherSubject, long otherNumber) {
    boolean same =
        operator == otherOperator
            && subject == otherSubject
            && number == otherNumber
            && operands.size() == others.size();
    for (int at = 0; same && at < others.size(); at++) {
      same = operands.get(at) == others.get(at);
    }
    return same;
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Whether this operation itself may be undefined, even where its operands are not. */
  boolean isRisky() {
    if (operator == Operator.CELL) {
      for (int at = 0; at < operands.size(); at++) {
        if (!indexed().dimensions().get(at).contains(operand(at).bounds)) {
          return true;
        }
      }
    }
    return (operator == Operator.DIVIDE || operator == Operator.REMAINDER)
        && operand(1).bounds.contains(0);
  }

  /** What it does with its operands. */
  public Operator operator() {
    return operator;
  }

  /** Its operands, from left to right. */
  public List<Term> operands() {
    return operands;
  }

  /** One operand, counted from 0. */
  public Term operand(int index) {
    return operands.get(index);
  }

  /** The value of a constant, or the time of an {@code @}. */
  public long number() {
    return number;
  }

  /** The variable that a {@link Operator#VARIABLE} stands for. */
  public Variable variable() {
    return (Variable) subject;
  }

  /** The table or array that a {@link Operator#CELL} reads. */
  public Indexed indexed() {
    return (Indexed) subject;
  }

  Object subject() {
    return subject;
  }

  /** An interval that holds every value of the term. */
  public Interval bounds() {
    return bounds;
  }

  /** The length of the longest path to a leaf. Passes over a term recurse this deep. */
  public int depth() {
    return depth;
  }

  /** Whether the term may be undefined at some time. */
  boolean isPartial() {
    return partial;
  }

  /** Whether neither the term nor any part of it can be undefined. */
  public boolean isTotal() {
    return total;
  }

  /** Whether it is a {@link #number}. */
  public boolean isConstant() {
    return operator == Operator.CONSTANT;
  }

  /** Whether its only values are 0 and 1. */
  public boolean isBoolean() {
    return Interval.BOOLEAN.contains(bounds);
  }

  /** Whether it is defined and true at every time, going by its bounds. */
  public boolean isTrue() {
    return !partial && !bounds.contains(0);
  }

  /** Whether it is the constant 0. */
  public boolean isFalse() {
    return isConstant() && number == 0;
  }

  /** The distinct subterms of the roots, roots included, each after its operands. */
  public static List<Term> subterms(Collection<Term> roots) {
    Set<Term> seen = new LinkedHashSet<>();
    for (Term root : roots) {
      root.collect(seen);
    }
    return new ArrayList<>(seen);
  }

  private void collect(Set<Term> seen) {
    if (!seen.contains(this)) {
      for (Term operand : operands) {
        operand.collect(seen);
      }
      seen.add(this);
    }
  }

  /** The variables that the roots can read. */
  public static Set<Variable> variables(Collection<Term> roots) {
    Set<Variable> variables = new LinkedHashSet<>();
    for (Term term : subterms(roots)) {
      if (term.subject instanceof Variable variable) {
        variables.add(variable);
      } else if (term.subject instanceof Declaration array) {
        variables.addAll(array.variables());
      }
    }
    return variables;
  }
}
