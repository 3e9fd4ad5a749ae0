package dev.aion.dsl.oz.parser;

import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.PlainSyntaxErrors;
import dev.aion.dsl.xtext.SyntaxErrors;
import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Finding;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.nodemodel.ILeafNode;

/** Gives text that does not parse one error, by its likeliest cause. */
public class SyntaxReview extends SyntaxErrors {
  /** Tokens that end or continue a construct, and so are out of place if an inner one is open. */
  private static final Map<String, Set<String>> PARTS =
      Map.of(
          "[]", Set.of("if", "or", "case"),
          "else", Set.of("if", "case"),
          "then", Set.of("if", "or", "case"),
          "meth", Set.of("create"));

  @Override
  public List<Finding> of(ModelFile file, Cancellation cancellation) {
    List<Finding> errors = super.of(file, cancellation);
    if (errors.isEmpty()) {
      return errors;
    }
    Finding first = errors.get(0);
    List<ILeafNode> tokens = Brackets.tokens(file.getParseResult().getRootNode());
    return List.of(
        laterOz(file, tokens, first).or(() -> unclosed(file, tokens, first)).orElse(first));
  }

  /** Such a word is an atom here, so the parser stumbles only later, over its {@code end}. */
  private static Optional<Finding> laterOz(ModelFile file, List<ILeafNode> tokens, Finding first) {
    return tokens.stream()
        .filter(token -> token.getTotalOffset() <= file.lines().start(first.location()))
        .filter(token -> !token.getText().equals("skip"))
        .flatMap(
            token ->
                LaterOz.explain(token.getText())
                    .map(message -> Finding.error(file.location(token), LaterOz.CODE, message))
                    .stream())
        .findFirst();
  }

  private static Optional<Finding> unclosed(ModelFile file, List<ILeafNode> tokens, Finding first) {
    boolean atEnd = first.message().contains("end of file");
    Deque<ILeafNode> open = new ArrayDeque<>();
    for (ILeafNode token : tokens) {
      String text = Syntax.ascii(token.getText());
      boolean closes = !open.isEmpty() && Brackets.closerOf(open.peek().getText()).equals(text);
      if (!atEnd && token.getTotalEndOffset() > file.lines().start(first.location())) {
        boolean foreign =
            !open.isEmpty()
                && (Brackets.isCloser(text) && !closes
                    || PARTS.containsKey(text) && !PARTS.get(text).contains(open.peek().getText()));
        return Optional.of(token)
            .filter(unused -> foreign)
            .map(found -> expected(file, open.peek(), found, "`" + found.getText() + "`"));
      }
      if (closes) {
        open.pop();
      } else if (!Brackets.closerOf(text).isEmpty()) {
        open.push(token);
      }
    }
    return Optional.ofNullable(open.peek())
        .map(
            opener -> expected(file, opener, tokens.get(tokens.size() - 1), "the end of the file"));
  }

  /** The hint is the closer that is missing. */
  private static Finding expected(ModelFile file, ILeafNode opener, ILeafNode place, String found) {
    String closer = Brackets.closerOf(opener.getText());
    String message =
        String.format(
            "Expected `%s` to close the `%s` of line %s, but found %s",
            closer, opener.getText(), opener.getStartLine(), found);
    return Finding.error(file.location(place), PlainSyntaxErrors.CODE, message).hint(closer);
  }
}
