/**
 * Decides propositional projection temporal logic by normal forms: in each state a formula either
 * lets the run end, or leaves another formula for the next state, as Brzozowski's derivatives do.
 *
 * <p>Start at {@link dev.aion.solver.msvl.logic.NormalForms}. The formulas that it leaves are the
 * nodes of the {@link dev.aion.solver.msvl.logic.NormalFormGraph}, which a {@link
 * dev.aion.solver.msvl.logic.Monitor} follows along one finite run. For endless runs, a {@link
 * dev.aion.solver.msvl.logic.Refuter} adds marks that each chop ends.
 */
package dev.aion.solver.msvl.logic;
