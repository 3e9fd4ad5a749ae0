package dev.aion.solver.oz.model;

import dev.aion.solver.oz.runtime.Statement;

/**
 * A compiled procedure. In its frame, slot 0 is the place in the user's file that led to the call,
 * and the arguments follow.
 *
 * @param captures the slots that receive the values of its free variables
 * @param test its body as a flat guard, or null if it is not one
 */
public record Routine(
    String name, int arity, int frameSize, int[] captures, Statement body, Ask test) {}
