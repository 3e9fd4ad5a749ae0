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

  private static final int RECENT = 1 << 14;

  private final Diagram[] leaves = {leaf(0), leaf(1)};
  private final Map<Term, Integer> levels;
  private final Cancellation cancellation;

  private final Map<Term, Diagram> compiled = new HashMap<>();
  private long budget;

  /** All inner nodes, by open addressing. */
  private Diagram[] unique = new Diagram[1 << 10];

  private int size = leaves.length;

  /** Recent results, each in the one slot that its operation and operands hash to. */
  private final long[] recentKeys = new long[RECENT];

  private final Diagram[] recent = new Diagram[RECENT];

  /** The edges of the nodes that are being made, as a stack. */
  private long[] ends = new long[64];

  private Diagram[] targets = new Diagram[64];
  private int top;

  /** Gives up once it has made more edges than the budget. */
  DiagramBuilder(Map<Term, Integer> levels, long budget, Cancellation cancellation) {
    this.levels = levels;
    // Two ids and an operation must fit one word.
    this.budget = Math.min(budget, 1 << 29);
    this.cancellation = cancellation;
  }

  private static Diagram leaf(int truth) {
    return new Diagram(truth, 0, Diagram.LEAF, new long[0], new Diagram[0]);
  }

  /** The diagram of all the constraints together, unless it outgrows the budget. */
  Optional<Diagram> conjunction(List<Term> constraints) {
    Diagram root = fold(AND, constraints, 0, constraints.size());
    return budget < 0 ? Optional.empty() : Optional.of(root);
  }

  /** One more than the greatest id. */
  int size() {
    return size;
  }

  /** Halving keeps the intermediate diagrams small. */
  private Diagram fold(int operation, List<Term> terms, int from, int to) {
    if (to - from == 1) {
      return compile(terms.get(from));
    }
    int middle = (from + to) >>> 1;
    return combine(
        operation, fold(operation, terms, from, middle), fold(operation, terms, middle, to));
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
      return fold(operator == Operator.AND ? AND : OR, term.operands(), 0, term.operands().size());
    }
    if (operator == Operator.NOT) {
      return combine(XOR, compile(term.operand(0)), leaves[1]);
    }
    int table = 0;
    for (int row = 0; row < 4; row++) {
      table |= (operator.holds(row / 2, row % 2) ? 1 : 0) << row;
    }
    return fold(table, term.operands(), 0, 2);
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
    int base = top;
    edge(base, pivot - 1, below);
    edge(base, pivot, at);
    edge(base, Long.MAX_VALUE, above);
    return node(levels.get(atom.subject()), base);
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
    long key = (long) operation << 60 | (long) left.id << 30 | right.id;
    int slot = (int) (key * 0x9E3779B97F4A7C15L >>> 40) & RECENT - 1;
    if (recentKeys[slot] != key) {
      Diagram result = merge(operation, left, right);
      recentKeys[slot] = key;
      recent[slot] = result;
    }
    return recent[slot];
  }

  private Diagram merge(int operation, Diagram left, Diagram right) {
    cancellation.poll();
    int level = Math.min(left.level, right.level);
    boolean leftBranches = left.level == level;
    boolean rightBranches = right.level == level;
    int base = top;
    long end = Long.MIN_VALUE;
    for (int l = 0, r = 0; end != Long.MAX_VALUE; budget--) {
      long leftEnd = leftBranches ? left.upTo[l] : Long.MAX_VALUE;
      long rightEnd = rightBranches ? right.upTo[r] : Long.MAX_VALUE;
      end = Math.min(leftEnd, rightEnd);
      Diagram child =
          combine(
              operation,
              leftBranches ? left.children[l] : left,
              rightBranches ? right.children[r] : right);
      edge(base, end, child);
      l += leftEnd == end ? 1 : 0;
      r += rightEnd == end ? 1 : 0;
    }
    return node(level, base);
  }

  /** Adds an edge to the node whose edges start at the base, or widens its last one. */
  private void edge(int base, long end, Diagram child) {
    if (top == base || targets[top - 1] != child) {
      if (top == ends.length) {
        ends = Arrays.copyOf(ends, 2 * top);
        targets = Arrays.copyOf(targets, 2 * top);
      }
      targets[top++] = child;
    }
    ends[top - 1] = end;
  }

  /** Takes the edges from the base on off the stack, and returns the one node that has them. */
  private Diagram node(int level, int base) {
    int end = top;
    top = base;
    if (end - base == 1) {
      return targets[base];
    }
    long mixed = level;
    for (int edge = base; edge < end; edge++) {
      mixed = ((mixed + ends[edge]) * 1_000_003 + targets[edge].id) * 0x9E3779B97F4A7C15L;
    }
    int hash = (int) (mixed >>> 33);
    int slot = hash & unique.length - 1;
    for (; unique[slot] != null; slot = slot + 1 & unique.length - 1) {
      if (unique[slot].hash == hash && unique[slot].is(level, ends, targets, base, end)) {
        return unique[slot];
      }
    }
    Diagram[] children = new Diagram[end - base];
    System.arraycopy(targets, base, children, 0, children.length);
    Diagram node = new Diagram(size++, hash, level, Arrays.copyOfRange(ends, base, end), children);
    unique[slot] = node;
    if (2 * size > unique.length) {
      grow();
    }
    return node;
  }

  private void grow() {
    Diagram[] old = unique;
    unique = new Diagram[4 * old.length];
    for (Diagram node : old) {
      if (node != null) {
        int slot = node.hash & unique.length - 1;
        while (unique[slot] != null) {
          slot = slot + 1 & unique.length - 1;
        }
        unique[slot] = node;
      }
    }
  }
}
