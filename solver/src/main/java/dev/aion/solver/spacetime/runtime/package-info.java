/**
 * Runs a compiled strategy as a synchronous program, one instant for each node of the search tree.
 * Read {@code SpaceMachine}, then {@code Clock} for the search loop, {@code Branches} for how an
 * instant's children combine, and {@code WorldLine} for what is restored in each.
 */
package dev.aion.solver.spacetime.runtime;
