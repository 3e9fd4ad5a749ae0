package dev.aion.dsl.qchr.parser;

import dev.aion.dsl.qchr.parser.antlr.QchrParser;
import dev.aion.dsl.qchr.parser.antlr.internal.InternalQchrParser;
import dev.aion.dsl.xtext.NestingLimit;
import dev.aion.dsl.xtext.Tokenised;
import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;

/** Parses {@link Tokens} into clauses and brackets, within the {@link NestingLimit}. */
public class ClauseParser extends QchrParser {
  @Override
  protected TokenSource createLexer(CharStream in) {
    if (in instanceof Tokenised settled) {
      return settled;
    }
    List<Token> tokens = new ArrayList<>();
    Tokens.read(in.size() == 0 ? "" : in.substring(0, in.size() - 1), tokens::add);
    return new Tokenised("", tokens);
  }

  @Override
  protected IParseResult doParse(
      String rule, CharStream in, NodeModelBuilder unused, int lookahead) {
    return NestingLimit.parse(
        in,
        InternalQchrParser.RULE_WS,
        InternalQchrParser.RULE_ANY_OTHER,
        (text, builder) -> super.doParse(rule, text, builder, lookahead));
  }
}
