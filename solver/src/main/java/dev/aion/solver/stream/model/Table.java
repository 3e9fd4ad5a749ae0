package dev.aion.solver.stream.model;

import java.util.Arrays;
import java.util.List;

/** A rectangular, non-empty table of constants, indexed from 0. */
public final class Table implements Indexed {
  private final String name;
  private final List<Interval> dimensions;
  private final long[] cells;
  private final Interval values;

  /** A table with the given size in each dimension, and its cells row by row. */
  public Table(String name, List<Integer> sizes, long[] cells) {
    if (cells.length == 0 || sizes.stream().reduce(1, Math::multiplyExact) != cells.length) {
      throw new IllegalArgumentException("The cells of " + name + " do not fill " + sizes);
    }
    this.name = name;
    this.cells = cells.clone();
    dimensions = sizes.stream().map(size -> new Interval(0, size - 1)).toList();
    values =
        new Interval(
            Arrays.stream(cells).min().orElseThrow(), Arrays.stream(cells).max().orElseThrow());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Interval> dimensions() {
    return dimensions;
  }

  @Override
  public Interval values() {
    return values;
  }

  /** The cell at a {@linkplain #position position}. */
  public long cell(int position) {
    return cells[position];
  }
}
