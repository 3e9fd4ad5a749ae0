/**
 * The abstract machine of the Oz of 1994: concurrent constraint programming with deep guards, and
 * encapsulated search by the solve combinator.
 *
 * <p>{@link dev.aion.solver.oz.runtime.Interpreter} gives time slices to the {@link
 * dev.aion.solver.oz.runtime.Machine}, which runs each space's {@link
 * dev.aion.solver.oz.runtime.Statement}s. One that must wait becomes a {@link
 * dev.aion.solver.oz.runtime.Reducible} actor. {@link dev.aion.solver.oz.runtime.Outcomes} turns a
 * solver's stable space into {@link dev.aion.solver.oz.runtime.Abstraction}s, one for each side of
 * its newest {@link dev.aion.solver.oz.runtime.Distributor}.
 */
package dev.aion.solver.oz.runtime;
