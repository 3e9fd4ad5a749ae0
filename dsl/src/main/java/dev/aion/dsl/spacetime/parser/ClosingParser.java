package dev.aion.dsl.spacetime.parser;

import dev.aion.dsl.spacetime.parser.antlr.SpacetimeParser;
import dev.aion.dsl.spacetime.parser.antlr.internal.InternalSpacetimeLexer;
import dev.aion.dsl.xtext.NestingLimit;
import dev.aion.dsl.xtext.Tokenised;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;

/** Parses within the {@link NestingLimit}, and tells the parser which semicolons end a process. */
public class ClosingParser extends SpacetimeParser {
  private static final Set<Integer> HIDDEN =
      Set.of(
          InternalSpacetimeLexer.RULE_WS,
          InternalSpacetimeLexer.RULE_ML_COMMENT,
          InternalSpacetimeLexer.RULE_SL_COMMENT);

  @Override
  protected IParseResult doParse(
      String rule, CharStream input, NodeModelBuilder unused, int lookahead) {
    return NestingLimit.parse(
        input,
        InternalSpacetimeLexer.RULE_WS,
        InternalSpacetimeLexer.RULE_ANY_OTHER,
        (text, nodes) -> super.doParse(rule, text, nodes, lookahead));
  }

  @Override
  protected TokenSource createLexer(CharStream input) {
    if (input instanceof Tokenised refused) {
      return refused;
    }
    TokenSource scout =
        super.createLexer(new ANTLRStringStream(input.substring(0, input.size() - 1)));
    List<CommonToken> tokens = new ArrayList<>();
    for (Token token = scout.nextToken(); token.getType() != Token.EOF; token = scout.nextToken()) {
      if (!HIDDEN.contains(token.getType())) {
        tokens.add((CommonToken) token);
      }
    }
    Set<Integer> offsets =
        new Closers(tokens.stream().map(Token::getText).toList())
            .find().stream()
                .map(index -> tokens.get(index).getStartIndex())
                .collect(Collectors.toSet());
    return new InternalSpacetimeLexer(input) {
      @Override
      public Token nextToken() {
        Token token = super.nextToken();
        if (";".equals(token.getText())
            && offsets.contains(((CommonToken) token).getStartIndex())) {
          token.setType(RULE_CLOSER);
        }
        return token;
      }
    };
  }
}
