package dev.aion.dsl.stream.lowering;

import dev.aion.dsl.stream.syntax.Expression;
import dev.aion.dsl.stream.validation.Codes;
import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.stream.model.Constraint;
import dev.aion.solver.stream.model.Declaration;
import dev.aion.solver.stream.model.Interval;
import dev.aion.solver.stream.model.Operator;
import dev.aion.solver.stream.model.Term;
import dev.aion.solver.stream.model.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;

/**
 * Finds divisors that can be zero and indices that can be out of range. A bad value is no risk if
 * an enclosing condition, or a constraint on the same streams alone, rules it out.
 */
final class Risks {
  /** Up to this many combinations of values are tried for one operand. */
  private static final long COMBINATIONS = 2_000;

  /** Substitutions for the whole model, after which what is not yet cleared counts as a risk. */
  private static final long EFFORT = 300_000;

  /** The operand must not take a bad value; the nearest are those just past the good ones. */
  private record Risk(
      Expression place,
      Term operand,
      LongPredicate bad,
      List<Long> nearestBad,
      Context context,
      String code,
      String message) {}

  private final Terms terms;
  private final Diagnostics diagnostics;
  private final Cancellation cancellation;
  private final List<Risk> risks = new ArrayList<>();
  private final Map<Term, List<Term>> invariants = new HashMap<>();
  private long effort = EFFORT;

  Risks(Terms terms, Diagnostics diagnostics, Cancellation cancellation) {
    this.terms = terms;
    this.diagnostics = diagnostics;
    this.cancellation = cancellation;
  }

  void divisor(Expression place, Term divisor, Context context) {
    if (divisor.isFalse()) {
      throw diagnostics.reject(
          Marks.of(place), Codes.DIVISION_BY_ZERO, "This divisor is 0" + context.where());
    }
    if (divisor.bounds().contains(0)) {
      risks.add(
          new Risk(
              place,
              divisor,
              value -> value == 0,
              List.of(0L),
              context,
              Codes.POSSIBLE_DIVISION_BY_ZERO,
              "This divisor can be 0"));
    }
  }

  void index(Expression place, Term index, Interval valid, Context context) {
    if (valid.contains(index.bounds())) {
      return;
    }
    if (index.isConstant()) {
      throw diagnostics.reject(
          Marks.of(place),
          Codes.INDEX_OUT_OF_RANGE,
          "The index " + index.number() + " is outside " + valid + context.where());
    }
    Interval bounds = index.bounds();
    risks.add(
        new Risk(
            place,
            index,
            value -> !valid.contains(value),
            List.of(
                Math.min(valid.low() - 1, bounds.high()), Math.max(valid.high() + 1, bounds.low())),
            context,
            Codes.POSSIBLE_INDEX_OUT_OF_RANGE,
            "This index can be outside " + valid));
  }

  void report(List<Constraint> constraints) {
    for (Constraint constraint : risks.isEmpty() ? List.<Constraint>of() : constraints) {
      cancellation.poll();
      if (constraint.kind() != Constraint.Kind.UNTIL) {
        Term condition = constraint.condition(terms);
        List<Term> read = streams(condition);
        if (!read.isEmpty() && read.size() <= 2 && condition.isTotal()) {
          invariants.computeIfAbsent(read.get(0), unused -> new ArrayList<>()).add(condition);
        }
      }
    }
    Set<Expression> reported = new HashSet<>();
    for (Risk risk : risks) {
      if (!reported.contains(risk.place) && isReal(risk)) {
        reported.add(risk.place);
        diagnostics.warning(
            Marks.of(risk.place),
            risk.code,
            risk.message + risk.context.where() + ". The comparison around it is then false");
      }
    }
  }

  private boolean isReal(Risk risk) {
    List<Term> streams = streams(risk.operand);
    long combinations = 1;
    for (Term stream : streams) {
      combinations =
          Math.min(
              combinations * Math.min(stream.bounds().size(), COMBINATIONS + 1), COMBINATIONS + 1);
    }
    if (combinations > COMBINATIONS || effort < combinations) {
      return risk.nearestBad.stream()
          .filter(risk.operand.bounds()::contains)
          .anyMatch(bad -> !isRuledOut(risk, Map.of(risk.operand, terms.constant(bad))));
    }
    for (long combination = 0; combination < combinations; combination++) {
      Map<Term, Term> values = new HashMap<>();
      long rest = combination;
      for (Term stream : streams) {
        values.put(stream, terms.constant(stream.bounds().low() + rest % stream.bounds().size()));
        rest /= stream.bounds().size();
      }
      Term value = given(risk.operand, values);
      if (value.isConstant() && risk.bad.test(value.number()) && !isRuledOut(risk, values)) {
        return true;
      }
    }
    return false;
  }

  private boolean isRuledOut(Risk risk, Map<Term, Term> values) {
    for (Context.Guard guard = risk.context.guards();
        guard != null && effort > 0;
        guard = guard.outer()) {
      Term condition = given(guard.condition(), values);
      if (guard.truth() ? condition.isFalse() : condition.isTrue()) {
        return true;
      }
    }
    for (Map.Entry<Term, Term> value : values.entrySet()) {
      // What holds of a variable at every time holds of its next value too.
      Term stream = value.getKey();
      boolean shifted = stream.operator() == Operator.NEXT || stream.operator() == Operator.AT;
      Map<Term, Term> now = shifted ? Map.of(stream.operand(0), value.getValue()) : values;
      for (Term invariant :
          invariants.getOrDefault(shifted ? stream.operand(0) : stream, List.of())) {
        if (effort > 0 && given(invariant, now).isFalse()) {
          return true;
        }
      }
    }
    return false;
  }

  /** The term with values for some streams now, which say nothing of other times. */
  private Term given(Term term, Map<Term, Term> values) {
    cancellation.poll();
    effort--;
    Map<Term, Term> replacements = new HashMap<>(values);
    streams(term).forEach(stream -> replacements.putIfAbsent(stream, stream));
    return terms.substitute(term, replacements);
  }

  /** The outermost subterms that are not pointwise operations on others. */
  private static List<Term> streams(Term root) {
    List<Term> streams = new ArrayList<>();
    Set<Term> seen = new HashSet<>();
    Deque<Term> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Term term = open.pop();
      if (!seen.add(term)) {
        continue;
      }
      if (term.operator() == Operator.VARIABLE
          || term.operator().isTemporal()
          || term.operator() == Operator.CELL && term.indexed() instanceof Declaration) {
        streams.add(term);
      } else {
        open.addAll(term.operands());
      }
    }
    return streams;
  }
}
