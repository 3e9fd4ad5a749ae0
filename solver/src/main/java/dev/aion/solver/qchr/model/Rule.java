package dev.aion.solver.qchr.model;

import dev.aion.solver.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A rule of any kind.
 *
 * @param name as written, or made from its line
 * @param heads in the order of the text
 */
public record Rule(
    String name,
    List<Head> heads,
    List<Quantifier> quantifiers,
    List<Term> guard,
    List<Term> body,
    Location location) {
  /** A head; a passive one never starts the search for the others. */
  public record Head(Term.Compound constraint, boolean removed, boolean passive) {}

  /**
   * A variable and the values that it takes.
   *
   * @param range the least and the greatest integer, or else one list
   * @param condition at most one goal, without which a value is skipped
   */
  public record Quantifier(
      boolean exists, Term.Variable variable, List<Term> range, List<Term> condition) {
    public boolean isOverList() {
      return range.size() == 1;
    }
  }

  public Rule {
    heads = List.copyOf(heads);
    guard = List.copyOf(guard);
    body = List.copyOf(body);
  }

  /** Whether it removes nothing, and so fires once for each combination of constraints. */
  public boolean propagates() {
    return heads.stream().noneMatch(Head::removed);
  }

  /** The positions of the heads that can start a search, in the order that they are tried. */
  public List<Integer> occurrences() {
    List<Integer> positions = new ArrayList<>();
    for (boolean removed : new boolean[] {true, false}) {
      for (int at = 0; at < heads.size(); at++) {
        if (heads.get(at).removed == removed && !heads.get(at).passive) {
          positions.add(at);
        }
      }
    }
    return positions;
  }

  public List<Term.Compound> constraints() {
    return heads.stream().map(Head::constraint).toList();
  }

  /** The body, and the ranges and conditions of the quantifiers from this one on. */
  public List<Term> termsFrom(int level) {
    List<Term> terms = new ArrayList<>();
    for (Quantifier each : quantifiers.subList(level, quantifiers.size())) {
      terms.addAll(each.range);
      terms.addAll(each.condition);
    }
    terms.addAll(body);
    return terms;
  }

  /** The heads, quantified variables, guard, ranges, conditions and body. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>(constraints());
    quantifiers.forEach(each -> terms.add(each.variable));
    terms.addAll(guard);
    terms.addAll(termsFrom(0));
    return terms;
  }

  /** The goals of the guard, the conditions and the body. */
  public List<Term> goals() {
    List<Term> goals = new ArrayList<>(guard);
    quantifiers.forEach(each -> goals.addAll(each.condition));
    goals.addAll(body);
    return goals;
  }

  /** The variables that a quantifier may read, apart from its own and those of the later ones. */
  public List<String> readBy(int level) {
    Set<String> names = Term.names(termsFrom(level));
    quantifiers
        .subList(level, quantifiers.size())
        .forEach(each -> names.remove(each.variable.name()));
    return List.copyOf(names);
  }
}
