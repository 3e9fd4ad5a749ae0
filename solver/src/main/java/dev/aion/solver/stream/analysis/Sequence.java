package dev.aion.solver.stream.analysis;

import dev.aion.solver.stream.model.Operator;
import dev.aion.solver.stream.model.Table;
import dev.aion.solver.stream.model.Term;
import dev.aion.solver.stream.model.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A chain {@code a fby b fby ... fby tail}: the first value of each head in turn, then the tail.
 */
record Sequence(List<Term> heads, Term tail) {
  /** From this many heads on, a counter picks the head, in place of one conditional for each. */
  private static final int LONG = 8;

  static boolean isLong(Term term) {
    int length = 0;
    for (Term rest = term;
        rest.operator() == Operator.FBY && length < LONG;
        rest = rest.operand(1)) {
      length++;
    }
    return length == LONG;
  }

  static Sequence of(Term term) {
    List<Term> heads = new ArrayList<>();
    Term rest = term;
    for (; rest.operator() == Operator.FBY; rest = rest.operand(1)) {
      heads.add(rest.operand(0));
    }
    return new Sequence(heads, rest);
  }

  /** The value at a position, which is less than their number. Constants come from one table. */
  static Term select(List<Term> values, Term position, Terms terms) {
    long[] constants = new long[values.size()];
    long[] choices = new long[values.size()];
    Map<Term, Integer> others = new LinkedHashMap<>();
    for (int at = 0; at < constants.length; at++) {
      Term value = values.get(at);
      constants[at] = value.bounds().low();
      choices[at] =
          value.isConstant() ? 0 : others.computeIfAbsent(value, key -> others.size() + 1);
    }
    Term choice = lookup(choices, position, terms);
    Term result = lookup(constants, position, terms);
    for (Map.Entry<Term, Integer> other : others.entrySet()) {
      Term chosen = terms.apply(Operator.EQ, choice, terms.constant(other.getValue()));
      result = terms.apply(Operator.IF, chosen, other.getKey(), result);
    }
    return result;
  }

  private static Term lookup(long[] cells, Term position, Terms terms) {
    return terms.cell(new Table("heads", List.of(cells.length), cells), List.of(position));
  }
}
