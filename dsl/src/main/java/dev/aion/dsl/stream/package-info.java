/**
 * The front end for stream constraints. Read the grammar, {@code scoping}, and {@code validation}
 * for the first pass. The second is {@code lowering}, which writes out ranges and named expressions
 * as the solver's {@code Model}. {@code StreamProgram} solves that.
 */
package dev.aion.dsl.stream;
