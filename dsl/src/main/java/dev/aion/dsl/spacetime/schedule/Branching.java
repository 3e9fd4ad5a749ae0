package dev.aion.dsl.spacetime.schedule;

import java.util.function.Function;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import dev.aion.dsl.spacetime.flat.Term;
import dev.aion.dsl.spacetime.flat.Variable;
/** How an instant's {@code space} and {@code prune} statements combine into its children. */
public sealed interface Branching {
  Branching NONE = new Series(List.of());

  /** A statement, if its wire is set. A body that is null prunes. */
  record Leaf(Wire wire, Body body) implements Branching {}

  record Series(List<Branching> parts) implements Branching {}

  record Merge(boolean conjunctive, List<Branching> parts) implements Branching {}

  /** A {@code space} body, with the cells that its variables had. Each is its own, however alike. */
  final class Body {
    final Term term;
    final Map<Variable, Cell> cells;

    Body(Term term, Map<Variable, Cell> cells) {
      this.term = term;
      this.cells = cells;
    }
  }

  default List<Branching> parts() { return List.of(); }

  /** Combines the parts that have any statement. */
  static Branching of(List<Branching> all, Function<List<Branching>, Branching> combination) {
    List<Branching> parts = all.stream().filter(part -> part != NONE).toList();
    return parts.isEmpty() ? NONE : parts.size() == 1 ? parts.get(0) : combination.apply(parts);
  }

  default Stream<Leaf> leaves() { return this instanceof Leaf leaf ? Stream.of(leaf) : parts().stream().flatMap(Branching::leaves); }
}
