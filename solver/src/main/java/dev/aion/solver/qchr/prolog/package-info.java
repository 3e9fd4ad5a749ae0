/**
 * Prolog beside the rules: SLD resolution with first-argument indexing and the logical update view,
 * on the choice points and trail of the machine that runs the rules.
 *
 * <p>Start at {@link dev.aion.solver.qchr.prolog.Prolog}, which holds what outlives backtracking
 * and calls goals that are built at run time, and go on to {@link
 * dev.aion.solver.qchr.prolog.ClauseTable}. The classes named {@code *Predicates} are the part of
 * the library that cannot be written in Prolog.
 */
package dev.aion.solver.qchr.prolog;
