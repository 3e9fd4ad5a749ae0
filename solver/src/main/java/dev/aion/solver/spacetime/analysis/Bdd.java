package dev.aion.solver.spacetime.analysis;

import dev.aion.solver.collect.IntList;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;

/**
 * Boolean formulas as reduced ordered binary decision diagrams. They describe all of an instant's
 * paths at once, so that none has to be enumerated. Equal formulas have the same number.
 */
final class Bdd {
  static final int FALSE = 0;
  static final int TRUE = 1;

  private static final int LEAF = Integer.MAX_VALUE;

  private final Effort effort;

  /** Each formula's first variable, and what is left of it if that holds and if it does not. */
  private final IntList tests = new IntList();

  private final IntList yeses = new IntList();
  private final IntList noes = new IntList();
  private final TripleHashTable unique = new TripleHashTable();
  private final TripleHashTable computed = new TripleHashTable();

  Bdd(Effort effort) {
    this.effort = effort;
    add(LEAF, FALSE, FALSE);
    add(LEAF, TRUE, TRUE);
  }

  int variable(int variable) {
    return node(variable, TRUE, FALSE);
  }

  int and(int one, int other) {
    return ite(Math.min(one, other), Math.max(one, other), FALSE);
  }

  int or(int one, int other) {
    return ite(Math.min(one, other), TRUE, Math.max(one, other));
  }

  int not(int formula) {
    return ite(formula, FALSE, TRUE);
  }

  /** Whether both can hold at once. */
  boolean meet(int one, int other) {
    return and(one, other) != FALSE;
  }

  /** If, then, else. */
  int ite(int test, int yes, int no) {
    if (test <= TRUE || yes == no) {
      return test == FALSE ? no : yes;
    }
    if (yes == TRUE && no == FALSE) {
      return test;
    }
    int known = computed.get(test, yes, no);
    if (known != TripleHashTable.ABSENT) {
      return known;
    }
    effort.spend(Effort.Kind.STATES, 1);
    int top = Math.min(tests.get(test), Math.min(tests.get(yes), tests.get(no)));
    int result =
        node(
            top,
            ite(cofactor(test, top, true), cofactor(yes, top, true), cofactor(no, top, true)),
            ite(cofactor(test, top, false), cofactor(yes, top, false), cofactor(no, top, false)));
    computed.put(test, yes, no, result);
    return result;
  }

  /** Quantifies the variables that are renamed to a negative number, and renames the others. */
  int project(int formula, IntUnaryOperator renaming) {
    return project(formula, renaming, new TripleHashTable());
  }

  private int project(int formula, IntUnaryOperator renaming, TripleHashTable done) {
    int known = formula <= TRUE ? formula : done.get(formula, 0, 0);
    if (known != TripleHashTable.ABSENT) {
      return known;
    }
    effort.spend(Effort.Kind.PROJECTIONS, 1);
    int yes = project(yeses.get(formula), renaming, done);
    int no = project(noes.get(formula), renaming, done);
    int name = renaming.applyAsInt(tests.get(formula));
    int result = name < 0 ? or(yes, no) : ite(variable(name), yes, no);
    done.put(formula, 0, 0, result);
    return result;
  }

  /** The variables on which the formula depends. */
  Set<Integer> support(int formula) {
    Set<Integer> variables = new TreeSet<>();
    project(
        formula,
        each -> {
          variables.add(each);
          return -1;
        });
    return variables;
  }

  private int cofactor(int formula, int variable, boolean holds) {
    return tests.get(formula) != variable ? formula : (holds ? yeses : noes).get(formula);
  }

  private int node(int variable, int yes, int no) {
    int known = yes == no ? yes : unique.get(variable, yes, no);
    return known == TripleHashTable.ABSENT ? add(variable, yes, no) : known;
  }

  private int add(int variable, int yes, int no) {
    unique.put(variable, yes, no, tests.size());
    tests.add(variable);
    yeses.add(yes);
    noes.add(no);
    return tests.size() - 1;
  }
}
