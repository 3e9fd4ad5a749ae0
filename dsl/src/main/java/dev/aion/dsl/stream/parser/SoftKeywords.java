package dev.aion.dsl.stream.parser;

import dev.aion.dsl.stream.parser.antlr.internal.InternalStreamParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;

/**
 * The words that the authors' solver does not reserve, and that its users' files may therefore use
 * as names. In a file that declares such a word, it is a name throughout.
 */
final class SoftKeywords {
  private static final Set<String> SOFT =
      Set.of(
          "all",
          "alphabet",
          "any",
          "aux",
          "def",
          "eventually",
          "forall",
          "in",
          "input",
          "param",
          "sum",
          "where",
          "with");
  private static final Set<String> BEFORE_NAME =
      Set.of("var", "arr", "param", "def", "input", "aux");
  private static final Set<String> AFTER_NAME = Set.of(":", ",", "with", "[", "=");

  private SoftKeywords() {}

  /** All of the lexer's tokens, with the declared words turned into names. */
  static List<Token> read(TokenSource lexer) {
    List<Token> all = new ArrayList<>();
    List<Token> visible = new ArrayList<>();
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      all.add(token);
      if (token.getType() != InternalStreamParser.RULE_WS
          && token.getType() != InternalStreamParser.RULE_SL_COMMENT
          && token.getType() != InternalStreamParser.RULE_ML_COMMENT) {
        visible.add(token);
      }
    }
    Set<String> names = declared(visible);
    for (int at = 0; !names.isEmpty() && at < visible.size(); at++) {
      // A statement that starts "input var" or "aux var" is a declaration in any file.
      boolean modifier =
          (at == 0 || text(visible, at - 1).equals(";")) && text(visible, at + 1).equals("var");
      if (names.contains(text(visible, at)) && !modifier) {
        visible.get(at).setType(InternalStreamParser.RULE_ID);
      }
    }
    return all;
  }

  private static Set<String> declared(List<Token> tokens) {
    Set<String> names = new HashSet<>();
    int depth = 0;
    String previous = "";
    for (int at = 0; at < tokens.size(); at++) {
      String word = text(tokens, at);
      switch (word) {
        case "(", "[", "{" -> depth++;
        case ")", "]", "}" -> depth--;
        default -> {
          if (SOFT.contains(word)
              && (BEFORE_NAME.contains(previous) || depth == 0 && previous.equals(","))
              && AFTER_NAME.contains(text(tokens, at + 1))) {
            names.add(word);
          }
        }
      }
      previous = word;
    }
    return names;
  }

  private static String text(List<Token> tokens, int at) {
    return at < tokens.size() ? tokens.get(at).getText() : "";
  }
}
