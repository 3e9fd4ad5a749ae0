/**
 * The search for models: depth first and a state at a time, with chronological backtracking.
 *
 * <p>{@link dev.aion.solver.msvl.runtime.Models} drives a {@link
 * dev.aion.solver.msvl.runtime.Search}, which reduces each state with the packages {@code temporal}
 * and {@code values}. It skips the {@link dev.aion.solver.msvl.runtime.DeadEnds} that it has met
 * before. {@link dev.aion.solver.msvl.runtime.Forms} prints the first state's normal forms.
 */
package dev.aion.solver.msvl.runtime;
