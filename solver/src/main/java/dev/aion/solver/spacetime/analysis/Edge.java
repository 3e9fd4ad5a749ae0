package dev.aion.solver.spacetime.analysis;

/**
 * One step must come before another, on the paths where the condition holds.
 *
 * @param cause the first step's access that makes it so; null if the text's order does
 */
record Edge(Step from, Step to, int condition, Step.Touch cause, Step.Touch effect) {}
