/**
 * The front end of Oz.
 *
 * <p>Start at {@code Oz.xtext}, where statements and expressions are all phrases; {@link
 * dev.aion.dsl.oz.parser.Positions} tells them apart. Scoping is lexical: {@link
 * dev.aion.dsl.oz.scoping.OzScopeProvider} links each variable to one of its file's {@link
 * dev.aion.dsl.oz.scoping.Declarations}, or else to the library, which is the prelude and the
 * declarations of the primitives. All checks are quick ones, gathered by {@link
 * dev.aion.dsl.oz.validation.OzValidator}. {@link dev.aion.dsl.oz.lowering.Lowering} unnests
 * expressions and converts closures in one pass.
 */
package dev.aion.dsl.oz;
