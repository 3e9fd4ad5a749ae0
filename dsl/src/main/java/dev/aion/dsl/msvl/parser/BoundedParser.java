package dev.aion.dsl.msvl.parser;

import dev.aion.dsl.msvl.parser.antlr.MsvlParser;
import dev.aion.dsl.msvl.parser.antlr.internal.InternalMsvlLexer;
import dev.aion.dsl.msvl.parser.antlr.internal.InternalMsvlParser;
import dev.aion.dsl.xtext.NestingLimit;
import dev.aion.dsl.xtext.Tokenised;
import java.util.regex.Pattern;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;

/** Parses within the {@link NestingLimit}. */
public class BoundedParser extends MsvlParser {
  private static final Pattern UNTIL =
      Pattern.compile("\\}(?:\\s++|//.*+|/\\*[^*]*+\\*/){0,20}+until\\b");

  /** In a file without any loop of that kind, {@code repeat} is a name even before a brace. */
  @Override
  protected TokenSource createLexer(CharStream in) {
    if (in instanceof Tokenised refused) {
      return refused;
    }
    String text = in.size() == 0 ? "" : in.substring(0, in.size() - 1);
    if (!text.contains("repeat") || UNTIL.matcher(text).find()) {
      return super.createLexer(in);
    }
    return new InternalMsvlLexer(in) {
      @Override
      public Token nextToken() {
        Token token = super.nextToken();
        if ("repeat".equals(token.getText())) {
          token.setType(RULE_ID);
        }
        return token;
      }
    };
  }

  @Override
  protected IParseResult doParse(
      String rule, CharStream in, NodeModelBuilder unused, int lookahead) {
    return NestingLimit.parse(
        in,
        InternalMsvlParser.RULE_WS,
        InternalMsvlParser.RULE_ANY_OTHER,
        (text, builder) -> super.doParse(rule, text, builder, lookahead));
  }
}
