/**
 * Spacetime's front end, which compiles a search strategy to Java.
 *
 * <p>Read the grammar, {@code scoping} for what a name means, and {@code validation} for the first
 * pass. {@code Strategies} is the second: {@code lowering} inlines each process into the solver's
 * {@code model}, the solver's {@code analysis} checks its causality and schedules it, and {@code
 * generator} writes the schedule as Java. {@code SpacetimeProgram} runs that.
 */
package dev.aion.dsl.spacetime;
