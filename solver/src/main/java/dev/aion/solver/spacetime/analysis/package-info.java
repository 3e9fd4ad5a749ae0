/**
 * Causality analysis and static scheduling, by Esterel's circuit translation.
 *
 * <p>{@link dev.aion.solver.spacetime.analysis.Planner} is the way in. {@code CircuitBuilder} turns
 * a term into a {@code Circuit}, whose wires are described by a {@code Bdd}, so that no path is
 * enumerated and the reachable states come from a symbolic fixpoint. {@code Dependencies} adds an
 * edge from each write to the reads that wait for it, {@code Ordering} sorts the steps
 * topologically, and {@code Explanations} words a cycle. The {@code space} bodies get a second
 * circuit, for which {@code Merges} says which can meet. The result is a {@code Plan}.
 */
package dev.aion.solver.spacetime.analysis;
