package dev.aion.dsl.xtext;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;

/** Words the parser's complaints for people who have never heard of ANTLR. */
public abstract class PlainSyntaxErrors implements ISyntaxErrorMessageProvider {
  /** The code of every parse error. */
  public static final String CODE = "syntax";

  private static final int LONGEST_QUOTE = 30;
  private static final int MOST_BEFORE = 100;

  /** What the parser needed when it could not choose how to go on in the rule. */
  protected abstract String expectedIn(String rule);

  /** A sentence of advice on a token that is often out of place, or nothing. */
  protected abstract String advice(String token);

  /** The same, for advice that depends on the last few tokens before, which spaces separate. */
  protected String advice(String token, String before) {
    return advice(token);
  }

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
    RecognitionException failure = context.getRecognitionException();
    Token token = failure == null ? null : failure.token;
    if (token == null) {
      // Any single character is a token, so only one with an end mark can fail.

      return new SyntaxErrorMessage("This comment or quotation is never closed", CODE);
    }
    if (token instanceof NestingLimit.Remainder) {
      return new SyntaxErrorMessage(
          "This is nested too deeply; the limit is 1,000 levels of brackets", CODE);
    }
    String found = token.getType() == Token.EOF ? "end of file" : quote(token.getText());
    String expected = expected(context, failure);
    String advice =
        token.getType() == Token.EOF ? "" : advice(token.getText(), before(context, failure));
    return new SyntaxErrorMessage(
        (expected.isEmpty()
                ? "Unexpected " + found
                : "Expected " + expected + ", but found " + found)
            + (advice.isEmpty() ? "" : ". " + advice),
        CODE);
  }

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
    return new SyntaxErrorMessage(context.getDefaultMessage(), CODE);
  }

  private static String before(IParserErrorContext context, RecognitionException failure) {
    Deque<String> words = new ArrayDeque<>();
    if (failure.input instanceof TokenStream tokens) {
      for (int at = failure.token.getTokenIndex() - 1;
          at >= 0 && words.size() < MOST_BEFORE;
          at--) {
        String kind = context.getTokenNames()[tokens.get(at).getType()];
        if (!kind.equals("RULE_WS") && !kind.endsWith("COMMENT")) {
          words.push(tokens.get(at).getText());
        }
      }
    }
    return String.join(" ", words);
  }

  private String expected(IParserErrorContext context, RecognitionException failure) {
    if (failure instanceof MismatchedTokenException mismatch) {
      String name = mismatch.expecting < 0 ? "" : context.getTokenNames()[mismatch.expecting];
      return name.startsWith("'")
          ? quote(name.substring(1, name.length() - 1))
          : name.equals("RULE_ID") ? "a name" : "";
    }
    EObject element = context.getCurrentNode().getGrammarElement();
    return expectedIn(
        element instanceof RuleCall call
            ? call.getRule().getName()
            : GrammarUtil.containingRule(element).getName());
  }

  private static String quote(String text) {
    int first = text.codePointAt(0);
    if (first < ' ' || first > '~' && !Character.isLetter(first)) {
      String name = Character.isSurrogate(text.charAt(0)) ? null : Character.getName(first);
      return name == null ? "an unusual character" : String.format("U+%04X (%s)", first, name);
    }
    String line = text.lines().findFirst().orElseThrow();
    return "`" + line.substring(0, Math.min(line.length(), LONGEST_QUOTE)) + "`";
  }
}
