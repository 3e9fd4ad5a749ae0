/**
 * What the reduction of a program works on and yields: states, and the choices that led to them.
 *
 * <p>A {@link dev.aion.solver.msvl.reduction.State} has a cell for each value of each variable's
 * {@link dev.aion.solver.msvl.reduction.Storage}. Only this package writes to one: {@link
 * dev.aion.solver.msvl.reduction.Cells} applies the rules of framing, under the minimal-model
 * semantics. A {@link dev.aion.solver.msvl.reduction.Conflict} makes the search advance its {@link
 * dev.aion.solver.msvl.reduction.Choices}. The {@link dev.aion.solver.msvl.reduction.Trace} of a
 * path ends as a {@link dev.aion.solver.msvl.reduction.Sequence} or a {@link
 * dev.aion.solver.msvl.reduction.Failure}.
 */
package dev.aion.solver.msvl.reduction;
