package dev.aion.dsl.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** The stretches that can be folded: outline items and runs of comments that span several lines. */
final class Folding {
  private Folding() {}

  static List<Span> of(String text, List<Outline.Item> outline, List<Token> tokens) {
    List<Span> spans = new ArrayList<>();
    for (Deque<Outline.Item> open = new ArrayDeque<>(outline); !open.isEmpty(); ) {
      spans.add(open.peek().span());
      open.addAll(open.pop().children());
    }
    Span run = null;
    for (Token token : tokens) {
      if (token.style() == Style.COMMENT) {
        boolean joins =
            run != null && text.substring(run.end(), token.span().start()).matches("\\h*\\R\\h*");
        if (joins) {
          spans.remove(spans.size() - 1);
        }
        run = joins ? new Span(run.start(), token.span().end()) : token.span();
        spans.add(run);
      }
    }
    return spans.stream()
        .filter(span -> span.of(text).lines().skip(1).findAny().isPresent())
        .distinct()
        .sorted(Comparator.comparing(Span::start))
        .toList();
  }
}
