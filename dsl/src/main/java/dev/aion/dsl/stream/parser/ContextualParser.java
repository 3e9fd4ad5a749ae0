package dev.aion.dsl.stream.parser;

import dev.aion.dsl.stream.parser.antlr.StreamParser;
import dev.aion.dsl.stream.parser.antlr.internal.InternalStreamParser;
import dev.aion.dsl.xtext.NestingLimit;
import dev.aion.dsl.xtext.Tokenised;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;

/** Parses with {@link SoftKeywords} and within the {@link NestingLimit}. */
public class ContextualParser extends StreamParser {
  @Override
  protected IParseResult doParse(
      String rule, CharStream in, NodeModelBuilder unused, int lookahead) {
    return NestingLimit.parse(
        in,
        InternalStreamParser.RULE_WS,
        InternalStreamParser.RULE_ANY_OTHER,
        (text, builder) -> super.doParse(rule, text, builder, lookahead));
  }

  @Override
  protected TokenSource createLexer(CharStream in) {
    return in instanceof Tokenised settled
        ? settled
        : new Tokenised("", SoftKeywords.read(super.createLexer(in)));
  }
}
