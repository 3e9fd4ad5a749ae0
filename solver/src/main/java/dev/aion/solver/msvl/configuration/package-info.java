/**
 * Configurations: all that the rest of a run depends on between two states, which is a future and
 * the previous state.
 *
 * <p>A {@link dev.aion.solver.msvl.configuration.Shape} splits one into its control, which recurs,
 * and an array of values. A {@link dev.aion.solver.msvl.configuration.Merge} drops what cannot
 * matter any more, and {@link dev.aion.solver.msvl.configuration.Configurations} numbers what is
 * left.
 */
package dev.aion.solver.msvl.configuration;
