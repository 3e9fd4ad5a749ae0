package dev.aion.dsl.oz.parser;

import dev.aion.dsl.oz.parser.antlr.OzParser;
import dev.aion.dsl.oz.parser.antlr.internal.InternalOzParser;
import dev.aion.dsl.xtext.NestingLimit;
import dev.aion.dsl.xtext.Tokenised;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;

/** Parses within the {@link NestingLimit}. */
public class BoundedParser extends OzParser {
  @Override
  protected TokenSource createLexer(CharStream in) {
    return in instanceof Tokenised refused ? refused : new WordLexer(in);
  }

  @Override
  protected IParseResult doParse(
      String rule, CharStream in, NodeModelBuilder unused, int lookahead) {
    return NestingLimit.parse(
        in,
        InternalOzParser.RULE_WS,
        InternalOzParser.RULE_ANY_OTHER,
        (text, builder) -> super.doParse(rule, text, builder, lookahead));
  }
}
