package dev.aion.solver.stream.analysis;

import dev.aion.solver.Cancellation;
import dev.aion.solver.stream.model.Declaration;
import dev.aion.solver.stream.model.Interval;
import dev.aion.solver.stream.model.Operator;
import dev.aion.solver.stream.model.Term;
import dev.aion.solver.stream.model.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Brings terms into the shape that {@link StepCompiler} reads: {@code @} applies to variables only,
 * the heads of a long {@link Sequence} are rigid, and a computed index into an array of variables
 * is a tree of conditionals.
 */
final class Desugaring {
  private final Terms terms;
  private final Cancellation cancellation;
  private final Map<Term, Term> desugared = new HashMap<>();
  private final Map<Timed, Term> sampled = new HashMap<>();

  Desugaring(Terms terms, Cancellation cancellation) {
    this.terms = terms;
    this.cancellation = cancellation;
  }

  /** The term must have been guarded, so that an index out of range may select anything. */
  Term desugar(Term term) {
    Term result = desugared.get(term);
    if (result == null && Sequence.isLong(term)) {
      result = desugar(Sequence.of(term));
      desugared.put(term, result);
    } else if (result == null) {
      cancellation.poll();
      List<Term> operands = new ArrayList<>(term.operands().size());
      for (Term operand : term.operands()) {
        operands.add(desugar(operand));
      }
      if (term.operator() == Operator.AT) {
        result = sample(operands.get(0), term.number());
      } else if (term.operator() == Operator.CELL && term.indexed() instanceof Declaration array) {
        result = select(array, operands, new long[operands.size()], 0);
      } else {
        result = terms.rebuild(term, operands);
      }
      desugared.put(term, result);
    }
    return result;
  }

  /** Only the first value of each head counts. */
  private Term desugar(Sequence sequence) {
    Term result = desugar(sequence.tail());
    for (int at = sequence.heads().size() - 1; at >= 0; at--) {
      result = terms.apply(Operator.FBY, sample(desugar(sequence.heads().get(at)), 0), result);
    }
    return result;
  }

  /** The term at one time, with {@code @} pushed down to its variables. */
  private Term sample(Term term, long time) {
    Timed key = new Timed(term, time);
    Term result = sampled.get(key);
    if (result == null) {
      cancellation.poll();
      result =
          switch (term.operator()) {
            case VARIABLE -> terms.at(term, time);
            case AT -> term;
            case NEXT -> sample(term.operand(0), time + 1);
            case FBY -> time == 0 ? sample(term.operand(0), 0) : sample(term.operand(1), time - 1);
            case CONSTANT, CELL, SUM, NEGATE, MULTIPLY, DIVIDE, REMAINDER, ABS, NOT ->
                pointwise(term, time);
            case AND, OR, IF, EQ, NE, LT, LE, GT, GE -> pointwise(term, time);
          };
      sampled.put(key, result);
    }
    return result;
  }

  private Term pointwise(Term term, long time) {
    List<Term> operands = new ArrayList<>();
    for (Term operand : term.operands()) {
      operands.add(sample(operand, time));
    }
    return terms.rebuild(term, operands);
  }

  private Term select(Declaration array, List<Term> indices, long[] chosen, int dimension) {
    if (dimension == chosen.length) {
      return terms.variable(array.variables().get(array.position(chosen)));
    }
    return bisect(array, indices, chosen, dimension, array.dimensions().get(dimension));
  }

  private Term bisect(
      Declaration array, List<Term> indices, long[] chosen, int dimension, Interval range) {
    cancellation.poll();
    if (range.size() == 1) {
      chosen[dimension] = range.low();
      return select(array, indices, chosen, dimension + 1);
    }
    long middle = Math.floorDiv(range.low() + range.high(), 2);
    Interval lower = new Interval(range.low(), middle);
    Interval upper = new Interval(middle + 1, range.high());
    Term isLower = terms.apply(Operator.LE, indices.get(dimension), terms.constant(middle));
    if (isLower.isConstant()) {
      return bisect(array, indices, chosen, dimension, isLower.isTrue() ? lower : upper);
    }
    return terms.apply(
        Operator.IF,
        isLower,
        bisect(array, indices, chosen, dimension, lower),
        bisect(array, indices, chosen, dimension, upper));
  }
}
