package dev.aion.solver.msvl.reduction;

import java.util.List;
import java.util.Optional;

/**
 * The states of a model, or of the beginning of one.
 *
 * @param states the first ones; of a long sequence, not all
 * @param last empty only if there is no state at all
 */
public record Sequence(long stateCount, List<State> states, Optional<State> last) {
  /** The same with only as many of the first states as have so many cells between them. */
  public Sequence abridged(int cells) {
    int count = cells / Math.max(1, last.map(state -> state.values.length).orElse(0));
    return new Sequence(stateCount, states.subList(0, Math.min(count, states.size())), last);
  }
}
