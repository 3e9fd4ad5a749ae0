/**
 * Asks an SMT solver about linear integer arithmetic.
 *
 * <p>The {@link dev.aion.solver.msvl.smt.Oracle} decides a {@link dev.aion.solver.msvl.smt.Query},
 * and {@link dev.aion.solver.msvl.smt.Solutions} enumerates its solutions. A {@link
 * dev.aion.solver.msvl.smt.Backend} is the embedded solver, or a process that speaks SMT-LIB.
 */
package dev.aion.solver.msvl.smt;
