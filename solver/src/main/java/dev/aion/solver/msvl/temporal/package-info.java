/**
 * Reduces the temporal operators to the normal form of projection temporal logic: a present
 * component, and either {@code empty} or a future for the next state.
 *
 * <p>Start at {@link dev.aion.solver.msvl.temporal.Reducer}. It decides for each {@link
 * dev.aion.solver.msvl.temporal.Interval} whether it ends in this state, while a {@link
 * dev.aion.solver.msvl.temporal.Junction} waits for the inner ones of a sequence, a parallel
 * statement or a projection. All about values goes to a {@link
 * dev.aion.solver.msvl.temporal.Present}, and what is left is a {@link
 * dev.aion.solver.msvl.temporal.Future}.
 */
package dev.aion.solver.msvl.temporal;
