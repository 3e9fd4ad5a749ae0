package dev.aion.solver.spacetime.analysis;

import dev.aion.solver.spacetime.model.Memory;
import dev.aion.solver.spacetime.model.Term;
import dev.aion.solver.spacetime.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** How an instant's {@code space} and {@code prune} statements combine into its children. */
public sealed interface Branching {
  Branching NONE = new Series(List.of());

  /** A pass over the statements. */
  interface Visitor<R> {
    R leaf(Leaf branching);

    R series(Series branching);

    R merge(Merge branching);
  }

  <R> R accept(Visitor<R> pass);

  /** A statement, if its wire is set. A body that is null prunes. */
  record Leaf(Wire wire, Body body) implements Branching {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.leaf(this);
    }
  }

  /** The branches of each part in turn. */
  record Series(List<Branching> parts) implements Branching {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.series(this);
    }
  }

  /** The arms of a {@code par}, position by position. A shorter arm repeats its last branch. */
  record Merge(boolean conjunctive, List<Branching> parts) implements Branching {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.merge(this);
    }
  }

  /** A {@code space} body, with the cells that its variables had. It is compared by identity. */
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
