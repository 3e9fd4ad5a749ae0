/**
 * What checks write to, whether they look at a syntax tree or at a solver's model: each {@link
 * dev.aion.solver.checking.Finding} goes to the one {@link dev.aion.solver.checking.Diagnostics} of
 * the compilation.
 */
package dev.aion.solver.checking;
