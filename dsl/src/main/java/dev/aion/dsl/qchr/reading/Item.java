package dev.aion.dsl.qchr.reading;

import dev.aion.dsl.qchr.parser.Typography;
import dev.aion.dsl.qchr.syntax.Clause;
import dev.aion.solver.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * A word of a clause, or a pair of brackets with what stands between them.
 *
 * @param text the word, or the opening bracket
 * @param inside null for a word
 */
record Item(String text, int start, int end, List<Item> inside) {
  /** Passes over a term recurse as deep as its longest list or chain of operators. */
  private static final int MOST_TOKENS = 2_000_000;

  /** The items of a clause that parses, without its full stop. */
  static List<Item> of(Clause clause, Places places, Cancellation cancellation) throws Misreading {
    Deque<Item> open = new ArrayDeque<>();
    List<Item> outermost = new ArrayList<>();
    int count = 0;
    for (ILeafNode leaf : NodeModelUtils.getNode(clause).getLeafNodes()) {
      if (leaf.isHidden()) {
        continue;
      }
      cancellation.poll();
      int start = leaf.getTotalOffset();
      int end = leaf.getTotalEndOffset();
      if (++count > MOST_TOKENS) {
        throw Misreading.syntax(
            places.between(start, end), "A clause may have at most 2,000,000 tokens");
      }
      String text = Typography.word(places.text().substring(start, end));
      if ("([{".contains(text)) {
        open.push(new Item(text, start, end, new ArrayList<>()));
      } else {
        Item item = ")]}".contains(text) ? open.pop().until(end) : new Item(text, start, end, null);
        (open.isEmpty() ? outermost : open.peek().inside).add(item);
      }
    }
    return outermost.subList(0, outermost.size() - 1);
  }

  private Item until(int offset) {
    return new Item(text, start, offset, List.copyOf(inside));
  }

  boolean isGroup() {
    return inside != null;
  }

  /** Whether it is this word, or a group that opens with this bracket. */
  boolean is(String wanted) {
    return text.equals(wanted);
  }
}
