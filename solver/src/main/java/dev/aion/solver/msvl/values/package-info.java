/**
 * Finds the values of one state: by evaluation and unification where that is enough, and otherwise
 * by an SMT solver.
 *
 * <p>Start at {@link dev.aion.solver.msvl.values.Resolver}. Its {@link
 * dev.aion.solver.msvl.values.Executor} attempts each {@link dev.aion.solver.msvl.values.Task} with
 * the {@link dev.aion.solver.msvl.values.Evaluator}. Those that stay stuck form a {@link
 * dev.aion.solver.msvl.values.Problem}, which the {@link dev.aion.solver.msvl.values.Translator}
 * makes into a query.
 */
package dev.aion.solver.msvl.values;
