package dev.aion.solver.stream.propagation;

import dev.aion.solver.Cancellation;
import dev.aion.solver.stream.model.Interval;
import dev.aion.solver.stream.model.Operator;
import dev.aion.solver.stream.model.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Compiles Boolean combinations of {@linkplain Atom atoms} into one reduced diagram. */
final class DiagramBuilder {
  // A binary operation is its truth table: bit 2a + b holds the result for a and b.
  private static final int AND = 0b1000;
  private static final int OR = 0b1110;
  private static final int XOR = 0b0110;

  private final Diagram[] leaves = {leaf(0), leaf(1)};
  private final Map<Term, Integer> levels;
  private final Cancellation cancellation;
  private final Map<Diagram, Diagram> unique = new HashMap<>();
  private final Map<Term, Diagram> compiled = new HashMap<>();
  private Map<Long, Diagram> combined;
  private long budget;

  /** Gives up once it has made more edges than the budget. */
  DiagramBuilder(Map<Term, Integer> levels, long budget, Cancellation cancellation) {
    this.levels = levels;
    this.budget = budget;
    this.cancellation = cancellation;
  }

  private static Diagram leaf(int truth) {
    return new Diagram(truth, Diagram.LEAF, new long[0], new Diagram[0]);
  }

  /** The diagram of all the constraints together, unless it outgrows the budget. */
  Optional<Diagram> conjunction(List<Term> constraints) {
    Diagram root = fold(AND, constraints);
    return budget < 0 ? Optional.empty() : Optional.of(root);
  }

  /** One more than the greatest id. */
  int size() {
    return unique.size() + leaves.length;
  }

  /** Halving keeps the intermediate diagrams small. */
  private Diagram fold(int operation, List<Term> terms) {
    if (terms.size() == 1) {
      return compile(terms.get(0));
    }
    int middle = terms.size() / 2;
    return apply(
        operation,
        fold(operation, terms.subList(0, middle)),
        fold(operation, terms.subList(middle, terms.size())));
  }

  private Diagram compile(Term term) {
    Diagram result = compiled.get(term);
    if (result == null) {
      result = Atom.isConnective(term) ? connective(term) : atom(term);
      compiled.put(term, result);
    }
    return result;
  }

  private Diagram connective(Term term) {
    Operator operator = term.operator();
    if (operator == Operator.AND || operator == Operator.OR) {
      return fold(operator == Operator.AND ? AND : OR, term.operands());
    }
    if (operator == Operator.NOT) {
      return apply(XOR, compile(term.operand(0)), leaves[1]);
    }
    int table = 0;
    for (int row = 0; row < 4; row++) {
      table |= (operator.holds(row / 2, row % 2) ? 1 : 0) << row;
    }
    return fold(table, term.operands());
  }

  private Diagram atom(Term term) {
    if (term.isConstant()) {
      return leaves[term.isTrue() ? 1 : 0];
    }
    Atom atom = Atom.of(term);
    Interval bounds = atom.subject().bounds();
    long pivot = atom.constant();
    Diagram at = leaves[atom.holds(pivot) ? 1 : 0];
    Diagram below = pivot > bounds.low() ? leaves[atom.holds(pivot - 1) ? 1 : 0] : at;
    Diagram above = pivot < bounds.high() ? leaves[atom.holds(pivot + 1) ? 1 : 0] : at;
    long[] upTo = {pivot - 1, pivot, Long.MAX_VALUE};
    return node(levels.get(atom.subject()), upTo, new Diagram[] {below, at, above}, 3);
  }

  private Diagram apply(int operation, Diagram left, Diagram right) {
    combined = new HashMap<>();
    return combine(operation, left, right);
  }

  private Diagram combine(int operation, Diagram left, Diagram right) {
    if (budget < 0) {
      return leaves[0];
    }
    if (left.level == Diagram.LEAF && right.level == Diagram.LEAF) {
      return leaves[operation >> (2 * left.id + right.id) & 1];
    }
    if ((operation == AND || operation == OR)
        && (left.level == Diagram.LEAF || right.level == Diagram.LEAF || left == right)) {
      Diagram decisive = leaves[operation == AND ? 0 : 1];
      return left == decisive || right == decisive
          ? decisive
          : left.level == Diagram.LEAF ? right : left;
    }
    // The odd factor spreads the pair over the bits that Long.hashCode folds together.
    Long key = ((long) left.id << 32 | right.id) * 0x9E3779B97F4A7C15L;
    Diagram result = combined.get(key);
    if (result == null) {
      result = merge(operation, left, right);
      combined.put(key, result);
    }
    return result;
  }

  private Diagram merge(int operation, Diagram left, Diagram right) {
    cancellation.poll();
    int level = Math.min(left.level, right.level);
    boolean leftBranches = left.level == level;
    boolean rightBranches = right.level == level;
    int capacity = (leftBranches ? left.upTo.length : 0) + (rightBranches ? right.upTo.length : 0);
    long[] upTo = new long[capacity];
    Diagram[] children = new Diagram[capacity];
    int count = 0;
    for (int l = 0, r = 0; count == 0 || upTo[count - 1] != Long.MAX_VALUE; count++) {
      long leftEnd = leftBranches ? left.upTo[l] : Long.MAX_VALUE;
      long rightEnd = rightBranches ? right.upTo[r] : Long.MAX_VALUE;
      upTo[count] = Math.min(leftEnd, rightEnd);
      children[count] =
          combine(
              operation,
              leftBranches ? left.children[l] : left,
              rightBranches ? right.children[r] : right);
      l += leftEnd == upTo[count] ? 1 : 0;
      r += rightEnd == upTo[count] ? 1 : 0;
    }
    budget -= count;
    return node(level, upTo, children, count);
  }

  private Diagram node(int level, long[] upTo, Diagram[] children, int count) {
    int kept = 0;
    for (int edge = 0; edge < count; edge++) {
      kept += kept > 0 && children[kept - 1] == children[edge] ? 0 : 1;
      upTo[kept - 1] = upTo[edge];
      children[kept - 1] = children[edge];
    }
    if (kept == 1) {
      return children[0];
    }
    Diagram node =
        new Diagram(size(), level, Arrays.copyOf(upTo, kept), Arrays.copyOf(children, kept));
    Diagram known = unique.putIfAbsent(node, node);
    return known == null ? node : known;
  }
}
