/**
 * The front end that all languages share.
 *
 * <p>Start at {@link dev.aion.dsl.xtext.FrontEnd}. It parses an entry file into a {@link
 * dev.aion.dsl.xtext.ModelFile}, whose {@link dev.aion.dsl.xtext.ModelSet} loads whatever its names
 * lead to. Names are Xtext's cross-references; a language's scope provider reaches other files
 * through the {@link dev.aion.dsl.xtext.Index}. The first pass runs the language's {@link
 * dev.aion.dsl.xtext.SyntaxErrors} and {@link dev.aion.dsl.xtext.Checks}, and the second its {@link
 * dev.aion.dsl.xtext.ModelCompiler}. {@link dev.aion.dsl.xtext.Recovery} lets both look at the rest
 * of a file that does not parse. {@link dev.aion.dsl.xtext.Wiring} lists what a language supplies.
 */
package dev.aion.dsl.xtext;
