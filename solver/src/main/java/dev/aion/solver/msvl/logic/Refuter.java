package dev.aion.solver.msvl.logic;

import dev.aion.solver.Cancellation;
import dev.aion.solver.msvl.model.Pptl;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A Büchi automaton for the runs that break a formula, built as far as it is asked. Its states are
 * numbered from 0, where it starts.
 *
 * <p>A state is a conjunction from the normal form of the negation. It marks the promises, such as
 * that a chop ends, which have been open since the last state without marks; an endless run is
 * accepted if such states never cease. This is Miyano and Hayashi's breakpoint construction.
 */
public final class Refuter {
  private final NormalForms forms;
  private final Cancellation cancellation;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> numbers = new HashMap<>();

  private record Node(Set<Form> conjuncts, Set<Form> marked) {
    static final Node TRUE = new Node(Set.of(), Set.of());

    Node and(Node other) {
      return new Node(union(conjuncts, other.conjuncts), union(marked, other.marked));
    }

    private static Set<Form> union(Set<Form> left, Set<Form> right) {
      Set<Form> both = new LinkedHashSet<>(left);
      both.addAll(right);
      return both;
    }

    /** Whether it accepts all that the other does, and no later. */
    boolean covers(Node other) {
      return marked.isEmpty() == other.marked.isEmpty()
          && other.conjuncts.containsAll(conjuncts)
          && other.marked.containsAll(marked);
    }

    boolean isConsistent() {
      return conjuncts.stream()
          .noneMatch(each -> each.kind == Form.Kind.NOT && conjuncts.contains(each.first()));
    }
  }

  public Refuter(Pptl formula, Cancellation cancellation) {
    this.cancellation = cancellation;
    forms = new NormalForms(cancellation);
    Form negation = forms.not(forms.of(formula));
    number(new Node(Set.of(negation), negation.isPromise() ? Set.of(negation) : Set.of()));
  }

  private int number(Node node) {
    if (numbers.putIfAbsent(node, nodes.size()) == null) {
      nodes.add(node);
    }
    return numbers.get(node);
  }

  /** How many states have been built. */
  public int size() {
    return nodes.size();
  }

  /** Whether the state has no marks. */
  public boolean isAccepting(int state) {
    return nodes.get(state).marked.isEmpty();
  }

  /** Whether a run that ends here, with these truths, breaks the formula. */
  public boolean acceptsEnd(int state, long truths) {
    return nodes.get(state).conjuncts.stream().allMatch(each -> forms.ends(each, truths));
  }

  /** The states that may follow when the run's state has these truths. */
  public int[] next(int state, long truths) {
    Node node = nodes.get(state);
    List<Node> cases = List.of(Node.TRUE);
    for (Form conjunct : node.conjuncts) {
      boolean marks = node.marked.isEmpty() || node.marked.contains(conjunct);
      cases = both(cases, cases(forms.rest(conjunct, truths, true), marks));
    }
    return cases.stream().mapToInt(this::number).toArray();
  }

  /** The disjunctive normal form. */
  private List<Node> cases(Form form, boolean marks) {
    if (form == forms.truth || form == forms.falsity) {
      return form == forms.truth ? List.of(Node.TRUE) : List.of();
    }
    List<Node> cases = new ArrayList<>();
    if (form.kind == Form.Kind.OR) {
      for (Form operand : form.operands) {
        for (Node each : cases(operand, marks)) {
          add(each, cases);
        }
      }
    } else if (form.kind == Form.Kind.NOT && form.first().kind == Form.Kind.OR) {
      cases.add(Node.TRUE);
      for (Form operand : form.first().operands) {
        cases = both(cases, cases(forms.not(operand), marks));
      }
    } else {
      cases.add(new Node(Set.of(form), marks && form.isPromise() ? Set.of(form) : Set.of()));
    }
    return cases;
  }

  private List<Node> both(List<Node> lefts, List<Node> rights) {
    List<Node> cases = new ArrayList<>();
    lefts.forEach(left -> rights.forEach(right -> add(left.and(right), cases)));
    return cases;
  }

  private void add(Node node, List<Node> cases) {
    cancellation.poll();
    if (node.isConsistent() && cases.stream().noneMatch(other -> other.covers(node))) {
      cases.removeIf(node::covers);
      cases.add(node);
    }
  }
}
