package dev.aion.dsl.stream.parser;

import dev.aion.dsl.stream.validation.Codes;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.SyntaxErrors;
import dev.aion.solver.checking.Diagnostics;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.util.TextRegion;

/**
 * Warns of {@code x'}, which other tools read as the next value, and which here starts a comment.
 * It looks at tokens, because the line that the comment cuts short often does not parse.
 */
public class Primes extends SyntaxErrors {
  private static final int NO_OPERAND = -1;
  private static final Set<String> ITERATORS = Set.of("forall", "sum", "any", "all");

  @Override
  public void review(ModelFile file, Diagnostics diagnostics) {
    if (file.source().text().indexOf('\'') < 0) {
      return;
    }
    for (TextRegion at : primed(file.getParseResult().getRootNode())) {
      diagnostics.warning(
          file.location(at.getOffset(), at.getOffset() + at.getLength()),
          Codes.PRIME,
          "This `'` starts a comment, so the rest of the line is ignored. The next value of `x` is written `next x`");
    }
  }

  /** Each name, cell or bracketed expression that a prime touches, with its primes. */
  private static List<TextRegion> primed(ICompositeNode root) {
    List<TextRegion> found = new ArrayList<>();
    Deque<Integer> opened = new ArrayDeque<>();
    int operand = NO_OPERAND;
    String previous = "";
    boolean touches = false;
    for (ILeafNode leaf : root.getLeafNodes()) {
      String text = leaf.getText();
      if (text.startsWith("'") && touches && operand != NO_OPERAND) {
        int primes = (int) text.chars().takeWhile(each -> each == '\'').count();
        found.add(new TextRegion(operand, leaf.getTotalOffset() + primes - operand));
      }
      touches = !leaf.isHidden();
      if (touches) {
        if (text.equals("(")) {
          opened.push(ITERATORS.contains(previous) ? NO_OPERAND : leaf.getTotalOffset());
        } else if (text.equals("[")) {
          opened.push(operand);
        }
        boolean closes = (text.equals(")") || text.equals("]")) && !opened.isEmpty();
        operand = closes ? opened.pop() : isName(leaf) ? leaf.getTotalOffset() : NO_OPERAND;
        previous = text;
      }
    }
    return found;
  }

  private static boolean isName(ILeafNode leaf) {
    return !(leaf.getGrammarElement() instanceof Keyword)
        && leaf.getText()
            .chars()
            .limit(1)
            .anyMatch(first -> first == '_' || Character.isLetter(first));
  }
}
