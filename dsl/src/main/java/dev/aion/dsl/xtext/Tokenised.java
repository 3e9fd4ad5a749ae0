package dev.aion.dsl.xtext;

import java.util.Iterator;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;

/** Text whose tokens are already settled. A parser's {@code createLexer} returns it as it is. */
public final class Tokenised extends ANTLRStringStream implements TokenSource {
  private final Iterator<Token> tokens;

  /** The tokens must cover the whole text, hidden ones included. */
  public Tokenised(String text, List<Token> tokens) {
    super(text);
    this.tokens = tokens.iterator();
  }

  @Override
  public Token nextToken() {
    return tokens.hasNext() ? tokens.next() : Token.EOF_TOKEN;
  }
}
