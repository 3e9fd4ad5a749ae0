package dev.aion.solver.qchr.prolog;

/** Clauses in order. A call keeps the array that it began with, whose places are never reused. */
final class ClauseList {
  StoredClause[] items = new StoredClause[2];
  int from;
  int to;
  private int erased;

  void add(StoredClause clause, boolean atEnd) {
    if (atEnd ? to == items.length : from == 0 || items[from - 1] != null) {
      rebuild(!atEnd);
    }
    items[atEnd ? to++ : --from] = clause;
  }

  /** One of its clauses has been erased. */
  void shrink() {
    erased++;
    for (; from < to && items[from].died != Long.MAX_VALUE; from++) {
      erased--;
    }
    if (erased > 8 + (to - from) / 2) {
      rebuild(false);
    }
  }

  private void rebuild(boolean roomInFront) {
    int size = to - from - erased;
    StoredClause[] fresh = new StoredClause[2 * size + 2];
    int start = roomInFront ? size + 1 : 0;
    int end = start;
    for (int at = from; at < to; at++) {
      if (items[at].died == Long.MAX_VALUE) {
        fresh[end++] = items[at];
      }
    }
    items = fresh;
    from = start;
    to = end;
    erased = 0;
  }

  ClauseList copy() {
    ClauseList copy = new ClauseList();
    copy.items = items;
    copy.from = from;
    copy.to = to;
    copy.erased = erased;
    copy.rebuild(false);
    return copy;
  }
}
