/**
 * The front end of Quantified CHR.
 *
 * <p>A file declares its own operators, so {@code Qchr.xtext} knows only clauses and brackets.
 * Start at {@link dev.aion.dsl.qchr.parser.Reading}, which reads each clause by operator
 * precedence, once for each version of a file, and keeps the declarations by name and arity. {@link
 * dev.aion.dsl.qchr.lowering.Instance} puts the parameters in, and {@link
 * dev.aion.dsl.qchr.validation.QchrValidator} checks the result. {@link
 * dev.aion.dsl.qchr.generator.Translation} compiles each occurrence of a constraint to a method,
 * with join ordering, early guards and late storage.
 */
package dev.aion.dsl.qchr;
