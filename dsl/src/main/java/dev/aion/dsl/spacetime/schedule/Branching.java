package dev.aion.dsl.spacetime.schedule;

import dev.aion.dsl.spacetime.flat.Memory;
import dev.aion.dsl.spacetime.flat.Term;
import dev.aion.dsl.spacetime.flat.Variable;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** How an instant's {@code space} and {@code prune} statements combine into its children. */
public sealed interface Branching {
  Branching NONE = new Series(List.of());

  /** A statement, if its wire is set. A body that is null prunes. */
  record Leaf(Wire wire, Body body) implements Branching {}

  record Series(List<Branching> parts) implements Branching {}

  record Merge(boolean conjunctive, List<Branching> parts) implements Branching {}

  /**
   * A {@code space} body, with the cells that its variables had. Each is its own, however alike.
   */
  final class Body {
    final Term term;
    final Map<Variable, Cell> cells;

    private final String label;

    Body(Term.Child child, Map<Variable, Cell> cells) {
      term = child.body();
      label = child.label();
      this.cells = cells;
    }

    public String label() {
      return label;
    }

    /** The cells whose values tell this branch from the same statement's in other nodes. */
    public List<Cell> choices() {
      return cells.values().stream()
          .filter(cell -> cell.variable().memory() == Memory.SINGLE_TIME)
          .toList();
    }
  }

  default List<Branching> parts() {
    return List.of();
  }

  /** Combines the parts that have any statement. */
  static Branching of(List<Branching> all, Function<List<Branching>, Branching> combination) {
    List<Branching> parts = all.stream().filter(part -> part != NONE).toList();
    return parts.isEmpty() ? NONE : parts.size() == 1 ? parts.get(0) : combination.apply(parts);
  }

  default Stream<Leaf> leaves() {
    return this instanceof Leaf leaf
        ? Stream.of(leaf)
        : parts().stream().flatMap(Branching::leaves);
  }
}
