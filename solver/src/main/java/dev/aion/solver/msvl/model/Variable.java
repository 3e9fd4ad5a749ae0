package dev.aion.solver.msvl.model;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A scalar or an array, whose cells are numbered row by row.
 *
 * @param sizes one for each dimension; 0 in a function's argument, which takes its caller's
 * @param local whether each entry into its scope makes a new one
 * @param slot its number among the global variables, or among the locals of its function
 */
public record Variable(String name, boolean logical, List<Integer> sizes, boolean local, int slot) {
  /** Copies the list. */
  public Variable {
    sizes = List.copyOf(sizes);
  }

  /** How many values it holds. */
  public int cells() {
    int cells = 1;
    for (int at = 0; at < sizes.size(); at++) {
      cells *= sizes.get(at);
    }
    return cells;
  }

  /** A cell as a program names it, such as {@code t[1,2]}. */
  public String cellName(int cell) {
    return switch (sizes.size()) {
      case 0 -> name;
      case 1 -> name + "[" + cell + "]";
      default -> name + "[" + cell / sizes.get(1) + "," + cell % sizes.get(1) + "]";
    };
  }

  /** The indices that select the cell. */
  public List<Term> indices(int cell) {
    return switch (sizes.size()) {
      case 0 -> List.of();
      case 1 -> List.of(Term.of(cell));
      default -> List.of(Term.of(cell / sizes.get(1)), Term.of(cell % sizes.get(1)));
    };
  }

  /** The texts of the cells as one, such as {@code [[1,2],[3,4]]}. */
  public String layOut(IntFunction<String> cell) {
    return layOut(cell, 0, 0);
  }

  private String layOut(IntFunction<String> cell, int dimension, int position) {
    if (dimension == sizes.size()) {
      return cell.apply(position);
    }
    int size = sizes.get(dimension);
    return IntStream.range(0, size)
        .mapToObj(at -> layOut(cell, dimension + 1, position * size + at))
        .collect(Collectors.joining(",", "[", "]"));
  }

  /** A value of one of its cells, as a {@code Boolean} or a {@code Long}. */
  public Object typed(long value) {
    return logical ? (Object) (value != 0) : (Object) value;
  }
}
