/**
 * The front end of MSVL.
 *
 * <p>Start at {@code Msvl.xtext}, where statements and expressions are all phrases. {@link
 * dev.aion.dsl.msvl.scoping.MsvlScopeProvider} links names to a file's {@link
 * dev.aion.dsl.msvl.scoping.Declarations}, and {@link dev.aion.dsl.msvl.validation.MsvlValidator}
 * checks its definitions. {@link dev.aion.dsl.msvl.lowering.Lowering} is a partial evaluator: it
 * folds constants and writes out ranges, and so finds the other errors. The solver's {@link
 * dev.aion.solver.msvl.analysis.ModelChecks} then look at the model.
 */
package dev.aion.dsl.msvl;
