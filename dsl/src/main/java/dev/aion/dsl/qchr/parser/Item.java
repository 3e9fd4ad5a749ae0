package dev.aion.dsl.qchr.parser;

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
}
