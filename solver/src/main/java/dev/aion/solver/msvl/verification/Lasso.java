package dev.aion.solver.msvl.verification;

import java.util.List;
import java.util.stream.Stream;

/**
 * A model as edges of the state space, one for each state.
 *
 * @param stem how many come before the loop; of a finite model, all
 */
record Lasso(List<Integer> edges, int stem) {
  static Lasso of(List<Integer> stem, List<Integer> loop) {
    return new Lasso(Stream.concat(stem.stream(), loop.stream()).toList(), stem.size());
  }

  int length() {
    return edges.size();
  }
}
