/**
 * A Spacetime process with every module and call inlined: a {@link
 * dev.aion.solver.spacetime.model.Term} of Esterel's kernel statements, whose leaves are Java with
 * its reads and writes listed.
 */
package dev.aion.solver.spacetime.model;
