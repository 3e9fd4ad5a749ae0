/**
 * Compiles the states of a long run, by partial evaluation of the reducer.
 *
 * <p>A {@link dev.aion.solver.msvl.compiled.Specialiser} reduces one shape with unknown values, to
 * a decision {@link dev.aion.solver.msvl.compiled.Tree} of {@link
 * dev.aion.solver.msvl.compiled.Code}. A {@link dev.aion.solver.msvl.compiled.Region} is the shapes
 * that follow from one, which the host's compiler makes a {@link
 * dev.aion.solver.msvl.compiled.Stepper}, with a method for each {@link
 * dev.aion.solver.msvl.compiled.Unfolding} of a tight loop. Wherever that is in doubt it declines,
 * and the reducer does the state. The {@link dev.aion.solver.msvl.compiled.Accelerator} decides
 * when to compile.
 */
package dev.aion.solver.msvl.compiled;
