package dev.aion.solver.stream.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Makes terms, shares equal ones, and folds whatever the alphabets already decide. Folding keeps a
 * term's value at every time, and where it is undefined.
 *
 * <p>Any method throws {@link ArithmeticException} if a value might exceed {@link Term#LIMIT}.
 */
public final class Terms {
  /** All terms, by open addressing on their hashes. */
  private Term[] known = new Term[64];

  private int size;

  /** How many distinct terms it has made. */
  public int size() {
    return size;
  }

  /** The stream that always has this value. */
  public Term constant(long value) {
    Bounds.checked(value);
    return intern(Operator.CONSTANT, List.of(), null, value, new Interval(value, value));
  }

  /** The variable's stream. */
  public Term variable(Variable variable) {
    return intern(Operator.VARIABLE, List.of(), variable, 0, variable.alphabet());
  }

  /** A cell of a table or array, with one index for each dimension. */
  public Term cell(Indexed indexed, List<Term> indices) {
    if (indices.size() != indexed.dimensions().size()) {
      throw new IllegalArgumentException("Wrong number of indices for " + indexed.name());
    }
    long[] fixed = new long[indices.size()];
    boolean constant = true;
    for (int at = 0; at < fixed.length; at++) {
      constant &= indices.get(at).isConstant();
      fixed[at] = indices.get(at).number();
    }
    int position = constant ? indexed.position(fixed) : -1;
    if (position < 0) {
      return intern(Operator.CELL, indices, indexed, 0, indexed.values());
    }
    return indexed instanceof Table table
        ? constant(table.cell(position))
        : variable(((Declaration) indexed).variables().get(position));
  }

  /** The operand's value at the time, for ever; at time 0 this is {@code first}. */
  public Term at(Term operand, long time) {
    if (time < 0) {
      throw new IllegalArgumentException("Time " + time + " is before the start");
    }
    return intern(Operator.AT, List.of(operand), null, Bounds.checked(time), operand.bounds());
  }

  /** The stream that is 1 where the operand is 0, and 0 elsewhere. */
  public Term not(Term operand) {
    return apply(Operator.NOT, operand);
  }

  /** An operator other than a constant, a variable, a cell or {@code @}. */
  public Term apply(Operator operator, Term... operands) {
    return apply(operator, List.of(operands));
  }

  /** The same for a list; a sum, {@code and} and {@code or} take any number of operands. */
  public Term apply(Operator operator, List<Term> operands) {
    if (operator == Operator.AND || operator == Operator.OR) {
      return junction(operator, operands);
    }
    if (operator == Operator.SUM) {
      return sum(operands);
    }
    Term first = operands.get(0);
    if (operator == Operator.IF && (first.isTrue() || first.isFalse())) {
      return operands.get(first.isTrue() ? 1 : 2);
    }
    if (operator.isComparison() && first == operands.get(1) && !first.isPartial()) {
      return constant(operator.holds(0, 0) ? 1 : 0);
    }
    return operation(operator, operands);
  }

  /** The term's operation on other operands. */
  public Term rebuild(Term term, List<Term> operands) {
    return switch (term.operator()) {
      case CONSTANT -> constant(term.number());
      case VARIABLE -> variable(term.variable());
      case CELL -> cell(term.indexed(), operands);
      case AT -> at(operands.get(0), term.number());
      case SUM, NEGATE, MULTIPLY, DIVIDE, REMAINDER, ABS, NOT, NEXT, FBY ->
          apply(term.operator(), operands);
      case AND, OR, IF, EQ, NE, LT, LE, GT, GE -> apply(term.operator(), operands);
    };
  }

  /**
   * The term with the map's keys replaced by their values, wherever they occur. The map also
   * collects the work done, for later calls to share.
   */
  public Term substitute(Term term, Map<Term, Term> replacements) {
    Term result = replacements.get(term);
    if (result == null) {
      List<Term> operands = new ArrayList<>(term.operands().size());
      for (Term operand : term.operands()) {
        operands.add(substitute(operand, replacements));
      }
      result = operands.equals(term.operands()) ? term : rebuild(term, operands);
      replacements.put(term, result);
    }
    return result;
  }

  private Term sum(List<Term> operands) {
    List<Term> kept = new ArrayList<>(operands.size());
    for (Term operand : operands) {
      if (!operand.isFalse()) {
        kept.add(operand);
      }
    }
    if (kept.size() <= 1) {
      return kept.isEmpty() ? constant(0) : kept.get(0);
    }
    return operation(Operator.SUM, kept);
  }

  private Term junction(Operator operator, List<Term> operands) {
    boolean and = operator == Operator.AND;
    List<Term> kept = new ArrayList<>(operands.size());
    for (int at = 0; at < operands.size(); at++) {
      Term operand = operands.get(at);
      if (at == operands.size() - 1) {
        kept.add(operand);
      } else if (and ? operand.isFalse() : operand.isTrue()) {
        kept.add(constant(and ? 0 : 1));
        break;
      } else if (!(and ? operand.isTrue() : operand.isFalse())) {
        kept.add(operand);
      }
    }
    Term neutral = constant(and ? 1 : 0);
    int size = kept.size();
    if (size > 1 && kept.get(size - 1) == neutral && kept.get(size - 2).isBoolean()) {
      kept.remove(--size);
    }
    if (size <= 1) {
      return size == 0 ? neutral : kept.get(0);
    }
    return operation(operator, kept);
  }

  private Term operation(Operator operator, List<Term> operands) {
    Interval bounds = Bounds.of(operator, operands);
    if (operator.isComparison() && (operands.get(0).isPartial() || operands.get(1).isPartial())) {
      bounds = bounds.hull(new Interval(0, 0));
    }
    return intern(operator, operands, null, 0, bounds);
  }

  private Term intern(
      Operator operator, List<Term> operands, Object subject, long number, Interval bounds) {
    int hash = Term.hash(operator, operands, subject, number);
    int slot = hash & known.length - 1;
    for (; known[slot] != null; slot = slot + 1 & known.length - 1) {
      if (known[slot].hashCode() == hash && known[slot].is(operator, operands, subject, number)) {
        return known[slot];
      }
    }
    Term term = new Term(operator, List.copyOf(operands), subject, number, bounds, hash);
    if (!operands.isEmpty() && bounds.size() == 1 && !term.isPartial()) {
      return constant(bounds.low());
    }
    known[slot] = term;
    if (2 * ++size > known.length) {
      grow();
    }
    return term;
  }

  private void grow() {
    Term[] old = known;
    known = new Term[2 * old.length];
    for (Term term : old) {
      if (term != null) {
        int slot = term.hashCode() & known.length - 1;
        while (known[slot] != null) {
          slot = slot + 1 & known.length - 1;
        }
        known[slot] = term;
      }
    }
  }
}
