package dev.aion.solver.msvl.verification;

import java.util.List;

/** A path of edges, which shares its beginning with others. */
record Trail(Trail before, int edge, int length) {
  static final Trail NONE = new Trail(null, -1, 0);

  Trail then(int next) {
    return new Trail(this, next, length + 1);
  }

  List<Integer> edges() {
    Integer[] edges = new Integer[length];
    for (Trail rest = this; rest.length > 0; rest = rest.before) {
      edges[rest.length - 1] = rest.edge;
    }
    return List.of(edges);
  }
}
