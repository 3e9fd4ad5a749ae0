package dev.aion.dsl.oz.parser;

import dev.aion.dsl.oz.scoping.Syntax;
import dev.aion.dsl.oz.validation.Codes;
import dev.aion.dsl.xtext.PlainSyntaxErrors;
import dev.aion.dsl.xtext.SyntaxFirstValidator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;

/** Gives text that does not parse one error, by its likeliest cause. */
public class SyntaxReview extends SyntaxFirstValidator {
  /** Tokens that end or continue a construct, and so are out of place if an inner one is open. */
  private static final Map<String, Set<String>> PARTS =
      Map.of(
          "[]", Set.of("if", "or", "case"),
          "else", Set.of("if", "case"),
          "then", Set.of("if", "or", "case"),
          "meth", Set.of("create"));

  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
    List<Issue> issues = super.validate(resource, mode, cancel);
    XtextResource parsed = (XtextResource) resource;
    if (issues.isEmpty() || !parsed.getParseResult().hasSyntaxErrors()) {
      return issues;
    }
    Issue first = issues.get(0);
    List<ILeafNode> tokens = Brackets.tokens(parsed.getParseResult().getRootNode());
    return List.of(laterOz(tokens, first).or(() -> unclosed(tokens, first)).orElse(first));
  }

  /** Such a word is an atom here, so the parser stumbles only later, over its {@code end}. */
  private static Optional<Issue> laterOz(List<ILeafNode> tokens, Issue first) {
    return tokens.stream()
        .filter(token -> token.getTotalOffset() <= first.getOffset())
        .filter(token -> !token.getText().equals("skip"))
        .flatMap(
            token ->
                LaterOz.explain(token.getText())
                    .map(message -> issue(token, Codes.LATER_SYNTAX, message))
                    .stream())
        .findFirst();
  }

  private static Optional<Issue> unclosed(List<ILeafNode> tokens, Issue first) {
    boolean atEnd = first.getMessage().contains("end of file");
    Deque<ILeafNode> open = new ArrayDeque<>();
    for (ILeafNode token : tokens) {
      String text = Syntax.ascii(token.getText());
      boolean closes = !open.isEmpty() && Brackets.closerOf(open.peek().getText()).equals(text);
      if (!atEnd && token.getTotalEndOffset() > first.getOffset()) {
        boolean foreign =
            !open.isEmpty()
                && (Brackets.isCloser(text) && !closes
                    || PARTS.containsKey(text) && !PARTS.get(text).contains(open.peek().getText()));
        return Optional.of(token)
            .filter(unused -> foreign)
            .map(found -> expected(open.peek(), found, "`" + found.getText() + "`"));
      }
      if (closes) {
        open.pop();
      } else if (!Brackets.closerOf(text).isEmpty()) {
        open.push(token);
      }
    }
    return Optional.ofNullable(open.peek())
        .map(opener -> expected(opener, tokens.get(tokens.size() - 1), "the end of the file"));
  }

  /** The issue's data is the closer that is missing. */
  private static Issue expected(ILeafNode opener, ILeafNode place, String found) {
    String closer = Brackets.closerOf(opener.getText());
    String message =
        String.format(
            "Expected `%s` to close the `%s` of line %s, but found %s",
            closer, opener.getText(), opener.getStartLine(), found);
    return issue(place, PlainSyntaxErrors.CODE, message, closer);
  }

  private static Issue issue(ILeafNode token, String code, String message, String... data) {
    return error(token, token.getTotalTextRegion(), code, message, data);
  }
}
