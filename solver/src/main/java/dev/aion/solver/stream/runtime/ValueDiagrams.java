package dev.aion.solver.stream.runtime;

import dev.aion.solver.Cancellation;
import dev.aion.solver.collect.IntList;
import dev.aion.solver.collect.TupleTable;
import dev.aion.solver.stream.model.Operator;
import dev.aion.solver.stream.model.Table;
import dev.aion.solver.stream.model.Term;
import dev.aion.solver.stream.model.Variable;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;

/**
 * Terms over variables with small alphabets, as reduced decision diagrams whose leaves are values.
 * A leaf is a negative number. Any other node is a position in {@link #cells}, which hold its level
 * and then a child for each value of that level's variable.
 */
final class ValueDiagrams {
  /** Ends a build that has used its budget. */
  static final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLargeException() {
      super(null, null, false, false);
    }
  }

  final IntList cells = new IntList();

  private final List<Variable> order;
  private final Cancellation cancellation;
  private final Map<Variable, Integer> levels = new HashMap<>();
  private final TupleTable leaves =
      new TupleTable(new long[] {-2 * Term.LIMIT}, new long[] {2 * Term.LIMIT});
  private final Map<IntBuffer, Integer> nodes = new HashMap<>();
  private final Map<Term, Integer> compiled = new HashMap<>();
  private long budget;

  ValueDiagrams(List<Variable> order, long budget, Cancellation cancellation) {
    this.order = order;
    this.budget = budget;
    this.cancellation = cancellation;
    for (Variable variable : order) {
      levels.put(variable, levels.size());
    }
  }

  int level(Variable variable) {
    return levels.get(variable);
  }

  int leaf(long value) {
    return ~leaves.intern(new long[] {value});
  }

  long value(int leaf) {
    return leaves.get(~leaf, 0);
  }

  /** The diagram that is 1 where all the Boolean terms are, and 0 elsewhere. */
  int conjunction(List<Term> terms) {
    return terms.isEmpty() ? leaf(1) : fold(Operator.AND, terms);
  }

  int of(Term term) {
    Integer known = compiled.get(term);
    if (known == null) {
      spend();
      known = compile(term);
      compiled.put(term, known);
    }
    return known;
  }

  private void spend() {
    cancellation.poll();
    if (--budget < 0) {
      throw new TooLargeException();
    }
  }

  private int compile(Term term) {
    return switch (term.operator()) {
      case CONSTANT -> leaf(term.number());
      case VARIABLE -> variable(term.variable());
      case CELL -> cell(term);
      case NEGATE, ABS, NOT -> apply(term.operator(), of(term.operand(0)), leaf(0));
      case IF -> {
        int holds = of(term.operand(0));
        int fails = apply(Operator.NOT, holds, leaf(0));
        yield apply(
            Operator.SUM,
            apply(Operator.AND, holds, of(term.operand(1))),
            apply(Operator.AND, fails, of(term.operand(2))));
      }
      default -> fold(term.operator(), term.operands());
    };
  }

  private int variable(Variable variable) {
    int[] node = new int[1 + (int) variable.alphabet().size()];
    node[0] = level(variable);
    for (int at = 1; at < node.length; at++) {
      node[at] = leaf(variable.alphabet().low() + at - 1);
    }
    return reduced(node);
  }

  /** An index out of range stands under a guard, so it may select any cell. */
  private int cell(Term term) {
    Table table = (Table) term.indexed();
    int position = leaf(0);
    for (int at = 0; at < term.operands().size(); at++) {
      long size = table.dimensions().get(at).size();
      position =
          combine(
              (row, index) -> row * size + Math.floorMod(index, size),
              position,
              of(term.operand(at)),
              new HashMap<>());
    }
    return combine((at, unused) -> table.cell((int) at), position, leaf(0), new HashMap<>());
  }

  private int fold(Operator operator, List<Term> terms) {
    int middle = terms.size() / 2;
    return middle == 0
        ? of(terms.get(0))
        : apply(
            operator,
            fold(operator, terms.subList(0, middle)),
            fold(operator, terms.subList(middle, terms.size())));
  }

  private int apply(Operator operator, int left, int right) {
    return combine((one, other) -> evaluate(operator, one, other), left, right, new HashMap<>());
  }

  /** A zero divisor stands under a guard too. Its result is never seen. */
  private static long evaluate(Operator operator, long one, long other) {
    return switch (operator) {
      case SUM -> one + other;
      case NEGATE -> -one;
      case MULTIPLY -> one * other;
      case DIVIDE -> other == 0 ? 0 : one / other;
      case REMAINDER -> other == 0 ? 0 : one % other;
      case ABS -> Math.abs(one);
      case NOT -> one == 0 ? 1 : 0;
      case AND -> one == 0 ? 0 : other;
      case OR -> one != 0 ? 1 : other;
      default -> operator.holds(one, other) ? 1 : 0;
    };
  }

  private int combine(LongBinaryOperator operation, int left, int right, Map<Long, Integer> done) {
    if (left < 0 && right < 0) {
      return leaf(operation.applyAsLong(value(left), value(right)));
    }
    // The odd factor spreads the pair over the bits that Long.hashCode folds together.
    Long key = (((long) left << 32) + right) * 0x9E3779B97F4A7C15L;
    Integer result = done.get(key);
    if (result == null) {
      spend();
      int level = Math.min(levelOf(left), levelOf(right));
      int[] node = new int[1 + (int) order.get(level).alphabet().size()];
      node[0] = level;
      for (int at = 1; at < node.length; at++) {
        node[at] = combine(operation, child(left, level, at), child(right, level, at), done);
      }
      result = reduced(node);
      done.put(key, result);
    }
    return result;
  }

  private int levelOf(int node) {
    return node < 0 ? order.size() : cells.get(node);
  }

  private int child(int node, int level, int at) {
    return levelOf(node) == level ? cells.get(node + at) : node;
  }

  private int reduced(int[] node) {
    if (Arrays.equals(node, 1, node.length - 1, node, 2, node.length)) {
      return node[1];
    }
    Integer known = nodes.putIfAbsent(IntBuffer.wrap(node), cells.size());
    if (known != null) {
      return known;
    }
    for (int cell : node) {
      cells.add(cell);
    }
    return cells.size() - node.length;
  }
}
