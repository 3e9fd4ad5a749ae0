package dev.aion.solver.qchr.prolog;

import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.Var;
import java.util.HashMap;
import java.util.Map;

/** A predicate's clauses, by the outermost symbol of one argument. */
final class ClauseIndex {
  private static final int MOST_GENERAL = 8;

  private final int position;

  /** The clauses that have a variable there, which every other list has too. */
  private final ClauseList general = new ClauseList();

  private final Map<Object, ClauseList> lists = new HashMap<>();

  ClauseIndex(int position, ClauseList clauses) {
    this.position = position;
    for (int at = clauses.from; at < clauses.to; at++) {
      if (clauses.items[at].died == Long.MAX_VALUE) {
        add(clauses.items[at], true);
      }
    }
  }

  /** Compounds of one name share a list with its atom. */
  private static Object key(Object term) {
    return term instanceof Struct struct ? struct.name() : term;
  }

  /** The clauses that may match this argument, which is no variable. */
  ClauseList candidates(Object argument) {
    return lists.getOrDefault(key(argument), general);
  }

  void add(StoredClause clause, boolean atEnd) {
    if (clause.head[position] instanceof Var) {
      general.add(clause, atEnd);
      lists.values().forEach(list -> list.add(clause, atEnd));
    } else {
      lists
          .computeIfAbsent(key(clause.head[position]), unused -> general.copy())
          .add(clause, atEnd);
    }
  }

  void erased(StoredClause clause) {
    if (clause.head[position] instanceof Var) {
      general.shrink();
      lists.values().forEach(ClauseList::shrink);
      return;
    }
    Object key = key(clause.head[position]);
    ClauseList list = lists.get(key);
    list.shrink();
    if (list.from == list.to) {
      lists.remove(key);
    }
  }

  /** Whether an index on this argument would be about as small as the clauses. */
  static boolean suits(int position, ClauseList clauses) {
    int open = 0;
    for (int at = clauses.from; at < clauses.to && open <= MOST_GENERAL; at++) {
      open += clauses.items[at].head[position] instanceof Var ? 1 : 0;
    }
    return open <= MOST_GENERAL;
  }
}
