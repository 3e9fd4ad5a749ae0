package dev.aion.dsl.qchr.parser;

import dev.aion.solver.qchr.term.Operators;
import java.util.ArrayList;
import java.util.List;

/**
 * A word of a clause, or a pair of brackets with what stands between them.
 *
 * @param text the word, or the opening bracket
 * @param inside null for a word
 */
record Item(String text, int start, int end, List<Item> inside) {
  boolean isGroup() {
    return inside != null;
  }

  /** Whether it is this word, or a group that opens with this bracket. */
  boolean is(String wanted) {
    return text.equals(wanted);
  }

  /** The items with each run of signs as one word, if it is an operator or a whole argument. */
  static List<Item> joinSigns(List<Item> items, Operators operators) {
    List<Item> joined = new ArrayList<>();
    for (int at = 0, to; at < items.size(); at = to) {
      Item first = items.get(at);
      StringBuilder run = new StringBuilder(first.text);
      for (to = at + 1;
          to < items.size()
              && first.isSign()
              && items.get(to).isSign()
              && items.get(to).start == items.get(to - 1).end;
          to++) {
        run.append(items.get(to).text);
      }
      boolean alone =
          (at == 0 || items.get(at - 1).is(",")) && (to == items.size() || items.get(to).is(","));
      if (to > at + 1 && (alone || operators.has(run.toString()))) {
        joined.add(new Item(run.toString(), first.start, items.get(to - 1).end, null));
      } else {
        joined.add(
            first.isGroup()
                ? new Item(first.text, first.start, first.end, joinSigns(first.inside, operators))
                : first);
        to = at + 1;
      }
    }
    return joined;
  }

  private boolean isSign() {
    return "+-*/\\^<>=~:.?@#&$".indexOf(text.charAt(0)) >= 0
        || Character.getType(text.codePointAt(0)) == Character.MATH_SYMBOL && !is("|");
  }
}
