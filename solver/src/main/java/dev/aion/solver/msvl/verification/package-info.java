/**
 * Judges properties on every model, by explicit-state model checking.
 *
 * <p>Start at {@link dev.aion.solver.msvl.verification.Verifier}. It grows the {@link
 * dev.aion.solver.msvl.verification.StateSpace} breadth first, and looks in its {@link
 * dev.aion.solver.msvl.verification.Product} with each property's automaton for an accepted end or
 * a fair cycle. The {@link dev.aion.solver.msvl.verification.Shortener} then finds a shortest one.
 */
package dev.aion.solver.msvl.verification;
