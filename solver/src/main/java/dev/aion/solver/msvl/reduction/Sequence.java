package dev.aion.solver.msvl.reduction;

import java.util.List;
import java.util.Optional;

/**
 * The states of a model, or of the beginning of one.
 *
 * @param states the first ones; of a long sequence, not all
 * @param last empty only if there is no state at all
 */
public record Sequence(long stateCount, List<State> states, Optional<State> last) {}
