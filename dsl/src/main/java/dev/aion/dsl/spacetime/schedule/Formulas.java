package dev.aion.dsl.spacetime.schedule;

import dev.aion.dsl.spacetime.flat.TooComplex;
import dev.aion.solver.Cancellation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;

/**
 * Boolean formulas as ordered binary decision diagrams. They describe all of an instant's paths at
 * once, so that none has to be enumerated. Equal formulas have the same number.
 */
final class Formulas {
  static final int FALSE = 0;
  static final int TRUE = 1;

  private static final int MOST_RESULTS = 3_000_000;
  private static final int LEAF = Integer.MAX_VALUE;

  private final Cancellation cancellation;
  private final List<Triple> nodes =
      new ArrayList<>(List.of(new Triple(LEAF, 0, 0), new Triple(LEAF, 1, 1)));
  private final Map<Triple, Integer> numbers = new HashMap<>();
  private final Map<Triple, Integer> results = new HashMap<>();

  /** A choice by a variable or by a formula. */
  private record Triple(int test, int yes, int no) {
    @Override
    public int hashCode() {
      return (test * 0x9E3779B1 + yes) * 0x85EBCA6B + no;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Triple that && test == that.test && yes == that.yes && no == that.no;
    }
  }

  Formulas(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  int variable(int variable) {
    return node(variable, TRUE, FALSE);
  }

  int and(int one, int other) {
    return choice(Math.min(one, other), Math.max(one, other), FALSE);
  }

  int or(int one, int other) {
    return choice(Math.min(one, other), TRUE, Math.max(one, other));
  }

  int not(int formula) {
    return choice(formula, FALSE, TRUE);
  }

  boolean meet(int one, int other) {
    return and(one, other) != FALSE;
  }

  int choice(int test, int yes, int no) {
    if (test <= TRUE || yes == no) {
      return test == FALSE ? no : yes;
    }
    if (yes == TRUE && no == FALSE) {
      return test;
    }
    Triple key = new Triple(test, yes, no);
    Integer known = results.get(key);
    if (known != null) {
      return known;
    }
    cancellation.poll();
    if (results.size() > MOST_RESULTS) {
      throw new TooComplex("its processes can be in too many unrelated states");
    }
    int top = Math.min(nodes.get(test).test, Math.min(nodes.get(yes).test, nodes.get(no).test));
    int result =
        node(
            top,
            choice(side(test, top, true), side(yes, top, true), side(no, top, true)),
            choice(side(test, top, false), side(yes, top, false), side(no, top, false)));
    results.put(key, result);
    return result;
  }

  /** Quantifies the variables that are renamed to a negative number, and renames the others. */
  int project(int formula, IntUnaryOperator renaming) {
    return project(formula, renaming, new HashMap<>());
  }

  private int project(int formula, IntUnaryOperator renaming, Map<Integer, Integer> done) {
    if (formula <= TRUE || done.containsKey(formula)) {
      return done.getOrDefault(formula, formula);
    }
    Triple node = nodes.get(formula);
    int yes = project(node.yes, renaming, done);
    int no = project(node.no, renaming, done);
    int name = renaming.applyAsInt(node.test);
    int result = name < 0 ? or(yes, no) : choice(variable(name), yes, no);
    done.put(formula, result);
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

  private int side(int formula, int variable, boolean holds) {
    Triple node = nodes.get(formula);
    return node.test != variable ? formula : holds ? node.yes : node.no;
  }

  private int node(int variable, int yes, int no) {
    return yes == no
        ? yes
        : numbers.computeIfAbsent(
            new Triple(variable, yes, no),
            node -> {
              nodes.add(node);
              return nodes.size() - 1;
            });
  }
}
