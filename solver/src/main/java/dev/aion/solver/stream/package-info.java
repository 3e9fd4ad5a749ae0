/**
 * Solves stream constraints by building the Büchi automaton of all their solutions.
 *
 * <p>{@link dev.aion.solver.stream.StreamSolver} has the steps in order. {@code analysis} turns the
 * {@code model} into a transition system with registers. {@code runtime} explores its states
 * breadth first, with dominance detection, and finds each one's moves by bounds {@code propagation}
 * or from a decision diagram. {@code automaton} prunes, determinises and minimises the result, and
 * solves its safety and reachability game. {@code export} writes it.
 */
package dev.aion.solver.stream;
