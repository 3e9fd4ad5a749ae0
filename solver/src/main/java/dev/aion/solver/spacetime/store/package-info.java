/**
 * Choco's domains and constraints as lattices that any queue can restore, by trailing along the
 * present path and recomputation off it. Read {@code VarStore}, {@code ConstraintStore}, and then
 * {@code Trail}.
 */
package dev.aion.solver.spacetime.store;
