/**
 * Runs MSVL programs by reducing them to normal form, state by state.
 *
 * <p>An {@link dev.aion.solver.msvl.Interpreter} takes a {@link dev.aion.solver.msvl.model.Model}
 * and gives an {@link dev.aion.solver.msvl.MsvlResult}. To follow the engine, read the packages
 * {@code model}, {@code reduction}, {@code temporal}, {@code values} and {@code runtime}, in that
 * order. Properties are in {@code logic} and {@code verification}, and speed in {@code
 * configuration} and {@code compiled}.
 */
package dev.aion.solver.msvl;
