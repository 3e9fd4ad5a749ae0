package dev.aion.dsl.oz.parser;

import dev.aion.dsl.oz.parser.antlr.internal.InternalOzLexer;
import dev.aion.dsl.oz.parser.antlr.internal.InternalOzParser;
import java.util.Arrays;
import java.util.Set;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.RecognitionException;

/**
 * Corrects what the grammar's terminals cannot tell apart: a keyword before a parenthesis is no
 * label, and a word that starts with a capital of any alphabet is a variable.
 */
final class WordLexer extends InternalOzLexer {
  /** The keywords that a phrase may follow. */
  private static final Set<String> KEYWORDS =
      Set.of(
          "then", "else", "in", "of", "if", "or", "case", "local", "declare", "div", "mod", "end",
          "fi", "ro", "self");

  WordLexer(CharStream input) {
    super(input);
  }

  @Override
  public void mTokens() throws RecognitionException {
    int start = input.index();
    boolean capital = Character.isUpperCase(input.LA(1)) || Character.isTitleCase(input.LA(1));
    super.mTokens();
    if (state.type == RULE_LABEL) {
      String word = input.substring(start, input.index() - 2);
      if (capital || KEYWORDS.contains(word)) {
        input.seek(input.index() - 1);
        input.setCharPositionInLine(input.getCharPositionInLine() - 1);
        state.type =
            capital
                ? RULE_VARIABLE
                : Arrays.asList(InternalOzParser.tokenNames).indexOf("'" + word + "'");
      }
    } else if (state.type == RULE_ATOM && capital) {
      state.type = RULE_VARIABLE;
    }
  }
}
