package dev.aion.dsl.oz.formatting;

import dev.aion.dsl.oz.parser.Brackets;
import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.xtext.Layout;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;

/** Indents what a construct encloses by two spaces from the line on which it opens. */
public class OzLayout extends Layout {
  private static final int STEP = 2;
  private static final Set<String> TIGHT_AFTER = Set.of("{", "[", "<<", "@", "|", "#");
  private static final Set<String> TIGHT_BEFORE =
      Set.of("}", ")", "]", ">>", ":", ";", ",", "|", "#");
  private static final Set<String> INDEXED = Set.of("solve", "isdet", "reflect");
  private static final Set<String> DIVIDERS = Set.of("[]", "else", "then", "in", "of");

  private record Opening(String closer, int indent) {}

  private final Map<ILeafNode, Integer> indents = new HashMap<>();

  @Override
  protected boolean isSpaced(ILeafNode left, ILeafNode right) {
    return !(TIGHT_AFTER.contains(left.getText())
        || left.getText().endsWith("(")
        || INDEXED.contains(left.getText())
        || TIGHT_BEFORE.contains(right.getText()));
  }

  @Override
  protected boolean startsLine(ILeafNode left, ILeafNode right) {
    return false;
  }

  @Override
  protected int indentation(ILeafNode token) {
    if (!indents.containsKey(token)) {
      measure(token.getRootNode());
    }
    return indents.get(token);
  }

  private void measure(INode root) {
    indents.clear();
    Deque<Opening> open = new ArrayDeque<>(List.of(new Opening("", -STEP)));
    int line = 0;
    boolean broken = false;
    for (ILeafNode leaf : root.getLeafNodes()) {
      String text = Syntax.ascii(leaf.getText());
      if (leaf.isHidden()) {
        broken |= isWhiteSpace(leaf) && (text.contains("\n") || text.contains("\r"));
        continue;
      }
      boolean closes = open.peek().closer.equals(text);
      int indent = open.peek().indent + (closes || DIVIDERS.contains(text) ? 0 : STEP);
      indents.put(leaf, indent);
      line = broken ? indent : line;
      broken = false;
      if (closes) {
        line = Math.min(line, open.pop().indent);
      } else if (!Brackets.closerOf(text).isEmpty()) {
        open.push(new Opening(Brackets.closerOf(text), line));
      }
    }
  }
}
