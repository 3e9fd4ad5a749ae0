package dev.aion.solver.qchr.model;

import dev.aion.solver.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A rule of any kind.
 *
 * @param name as written, or made from its line
 * @param heads in the order of the text
 */
public record Rule(
    String name,
    List<Head> heads,
    Optional<Quantifier> quantifier,
    List<Term> guard,
    List<Term> body,
    Location location) {
  /** A head; a passive one never starts the search for the others. */
  public record Head(Term.Compound constraint, boolean removed, boolean passive) {}

  /** A variable and the integers that it takes. */
  public record Quantifier(boolean exists, Term.Variable variable, Term low, Term high) {}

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

  /** The quantifier's bounds, if it has one. */
  public List<Term> bounds() {
    return quantifier.map(range -> List.of(range.low, range.high)).orElse(List.of());
  }

  /** The heads, quantified variable, bounds, guard and body. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>(constraints());
    quantifier.ifPresent(range -> terms.add(range.variable));
    Stream.of(bounds(), guard, body).forEach(terms::addAll);
    return terms;
  }
}
