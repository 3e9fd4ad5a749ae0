/**
 * Compiled Oz: a self-interpreting tree, in which every node has the method that runs it.
 *
 * <p>A {@link dev.aion.solver.oz.model.Routine} is a chain of {@link
 * dev.aion.solver.oz.model.Statements} over {@link dev.aion.solver.oz.model.Operand}s. A {@link
 * dev.aion.solver.oz.model.Conditional} decides a flat guard by an {@link
 * dev.aion.solver.oz.model.Ask}, and a deep one in a local space of its {@link
 * dev.aion.solver.oz.model.Choice}. {@link dev.aion.solver.oz.model.Solve} is the solve combinator.
 */
package dev.aion.solver.oz.model;
