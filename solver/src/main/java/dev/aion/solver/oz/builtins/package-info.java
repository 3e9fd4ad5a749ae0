/**
 * The procedures that are written in Java. {@link dev.aion.solver.oz.builtins.Primitives} lists
 * those that have names. {@link dev.aion.solver.oz.builtins.Posting} reads the arguments of
 * propagators, and {@link dev.aion.solver.oz.builtins.Instance} implements objects.
 */
package dev.aion.solver.oz.builtins;
