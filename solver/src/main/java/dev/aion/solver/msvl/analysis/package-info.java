/**
 * Static passes over a model.
 *
 * <p>{@link dev.aion.solver.msvl.analysis.ModelChecks} runs the checks. {@link
 * dev.aion.solver.msvl.analysis.Timeline} is an interval analysis of lengths, which places each
 * statement in time; the other checks read its events. {@link
 * dev.aion.solver.msvl.analysis.LateWrites} spares the search needless choices.
 */
package dev.aion.solver.msvl.analysis;
