package dev.aion.solver.stream.propagation;

import dev.aion.solver.Cancellation;
import dev.aion.solver.collect.IntList;
import dev.aion.solver.stream.model.Interval;
import dev.aion.solver.stream.model.Operator;
import dev.aion.solver.stream.model.Table;
import dev.aion.solver.stream.model.Term;
import dev.aion.solver.stream.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Compiles terms without temporal operators to nodes, one for each term, and their propagators. */
public final class Network {
  /** The edges that a family's diagram may cost for each test that it replaces. */
  private static final long DIAGRAM_BUDGET = 400;

  private final Cancellation cancellation;
  private final List<Interval> bounds = new ArrayList<>();
  private final List<Propagator> propagators = new ArrayList<>();
  private final List<Propagator> costly = new ArrayList<>();
  private final Map<Object, Integer> nodes = new HashMap<>();
  private final IntList required = new IntList();
  private final int zero = newNode(new Interval(0, 0));
  private final int one = newNode(new Interval(1, 1));

  /** An empty network. */
  public Network(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /**
   * Requires Boolean terms to be 1.
   *
   * @param given the variables that are fixed before search begins
   */
  public void require(List<Term> constraints, Set<Variable> given) {
    Set<Term> rest = new LinkedHashSet<>(constraints);
    for (Families.Family family : Families.of(constraints, given, cancellation)) {
      if (requireTogether(family)) {
        family.constraints().forEach(rest::remove);
      }
    }
    for (Term constraint : rest) {
      required.add(node(constraint));
    }
  }

  private boolean requireTogether(Families.Family family) {
    Map<Term, Integer> levels = new HashMap<>();
    family.subjects().forEach(subject -> levels.put(subject, levels.size()));
    DiagramBuilder builder =
        new DiagramBuilder(levels, family.tests() * DIAGRAM_BUDGET, cancellation);
    Optional<Diagram> root = builder.conjunction(family.constraints());
    root.ifPresent(
        diagram -> costly.add(new Cases(one, nodes(family.subjects()), diagram, builder.size())));
    return root.isPresent();
  }

  /** Whether a term compiled so far reads the variable. */
  public boolean reads(Variable variable) {
    return nodes.containsKey(variable);
  }

  /** The node that holds the variable's interval. */
  public int node(Variable variable) {
    Integer node = nodes.get(variable);
    if (node == null) {
      node = newNode(variable.alphabet());
      nodes.put(variable, node);
    }
    return node;
  }

  /** The node that holds the term's interval. */
  public int node(Term term) {
    if (term.operator() == Operator.VARIABLE) {
      return node(term.variable());
    }
    Integer node = nodes.get(term);
    if (node == null) {
      cancellation.poll();
      node = newNode(term.bounds());
      nodes.put(term, node);
      if (!term.isConstant()) {
        propagators.add(term.operator() == Operator.SUM ? sum(node, term) : propagator(node, term));
      }
    }
    return node;
  }

  private int[] nodes(List<Term> terms) {
    int[] result = new int[terms.size()];
    for (int at = 0; at < result.length; at++) {
      result[at] = node(terms.get(at));
    }
    return result;
  }

  private int newNode(Interval interval) {
    bounds.add(interval);
    return bounds.size() - 1;
  }

  private Propagator sum(int result, Term term) {
    List<Term> operands = new ArrayList<>();
    List<Term> subtracted = new ArrayList<>();
    for (Term operand : term.operands()) {
      if (operand.operator() == Operator.NEGATE) {
        subtracted.add(operand.operand(0));
      } else {
        operands.add(operand);
      }
    }
    int added = operands.size();
    operands.addAll(subtracted);
    return new Linear(result, nodes(operands), added);
  }

  private Propagator propagator(int result, Term term) {
    int[] in = nodes(term.operands());
    Operator operator = term.operator();
    return switch (operator) {
      case CELL -> new Lookup(result, in, (Table) term.indexed());
      case NEGATE -> new Linear(result, in, 0);
      case MULTIPLY -> new Product(result, in[0], in[1]);
      case DIVIDE -> new Quotient(result, in[0], in[1]);
      case REMAINDER -> new Remainder(result, in[0], in[1]);
      case ABS -> new Absolute(result, in[0]);
      case NOT -> new Equality(result, in[0], zero, false);
      case AND, OR -> new Junction(result, in, operator == Operator.OR);
      case EQ, NE -> new Equality(result, in[0], in[1], operator == Operator.NE);
      case LT, LE -> new Ordering(result, in[0], in[1], operator == Operator.LT);
      case GT, GE -> new Ordering(result, in[1], in[0], operator == Operator.GT);
      case IF -> new Conditional(result, in[0], in[1], in[2]);
      case CONSTANT, VARIABLE, SUM, NEXT, FBY, AT ->
          throw new IllegalArgumentException("No propagator for " + operator);
    };
  }

  /** The store at its first fixpoint; empty if propagation alone refutes the constraints. */
  public Optional<Store> start() {
    List<Propagator> all = new ArrayList<>(propagators);
    all.addAll(costly);
    Store store = new Store(bounds, all, cancellation);
    for (int at = 0; at < required.size(); at++) {
      if (!store.narrow(required.get(at), 1, 1)) {
        return Optional.empty();
      }
    }
    return store.propagate() ? Optional.of(store) : Optional.empty();
  }
}
