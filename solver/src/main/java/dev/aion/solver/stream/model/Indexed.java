package dev.aion.solver.stream.model;

import java.util.List;

/** Something read through indices. Its cells are stored row by row. */
public sealed interface Indexed permits Declaration, Table {
  String name();

  /** The valid indices of each dimension. */
  List<Interval> dimensions();

  /** An interval that holds every value of every cell. */
  Interval values();

  /** The position of the cell at the indices, or -1 if one is out of range. */
  default int position(long... indices) {
    long position = 0;
    for (int at = 0; at < indices.length; at++) {
      Interval dimension = dimensions().get(at);
      if (!dimension.contains(indices[at])) {
        return -1;
      }
      position = position * dimension.size() + indices[at] - dimension.low();
    }
    return Math.toIntExact(position);
  }
}
