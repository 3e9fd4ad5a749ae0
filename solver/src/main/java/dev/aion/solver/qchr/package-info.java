/**
 * The engine of Quantified CHR: the refined operational semantics of CHR, with chronological
 * backtracking, and depth-first search of the quantifiers' and-or tree with a transposition table.
 *
 * <p>Read {@code model} and {@code term} first, then {@link dev.aion.solver.qchr.runtime.Machine}
 * with its store, trail and choice points. Generated Java and {@code interpreter} both drive that
 * machine, and fire the same rules in the same order.
 */
package dev.aion.solver.qchr;
