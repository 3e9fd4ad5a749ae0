package dev.aion.solver.qchr.runtime;

import dev.aion.solver.qchr.term.Var;
import java.util.List;
import java.util.Map;

/**
 * What a goal came to.
 *
 * @param open whether there may be more solutions
 * @param store the constraints that are left, as terms
 * @param variables the goal's named variables
 * @param strategies the proofs of the outermost quantifiers, or their refutations
 * @param endNanos when the goal ended, by {@link System#nanoTime}
 */
public record Reduction(
    boolean solved,
    boolean open,
    List<Object> store,
    Map<String, Var> variables,
    List<Strategy> strategies,
    long endNanos) {}
