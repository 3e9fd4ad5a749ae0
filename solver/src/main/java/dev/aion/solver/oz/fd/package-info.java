/**
 * Finite-domain propagators, which need only the store.
 *
 * <p>Start at {@link dev.aion.solver.oz.fd.FiniteConstraint}, which decides when one may start.
 * Sums and products narrow bounds, and all-different eliminates the values of determined variables.
 * {@link dev.aion.solver.oz.fd.Order} alone works on unbounded integers.
 */
package dev.aion.solver.oz.fd;
