package dev.aion.dsl.spacetime.schedule;

import dev.aion.dsl.spacetime.flat.Variable;

/**
 * One incarnation of a variable, and so one Java field. A loop can leave a scope and enter it again
 * in one instant, and the two visits must not share anything.
 */
public record Cell(String field, Variable variable) {}
