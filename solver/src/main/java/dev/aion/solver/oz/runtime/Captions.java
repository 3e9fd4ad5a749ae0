package dev.aion.solver.oz.runtime;

import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Printer;
import dev.aion.solver.oz.store.Snapshot;
import dev.aion.solver.oz.store.Tuple;
import dev.aion.solver.oz.store.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Words for the nodes of one search tree. A variable has no name once it is bound, so the elements
 * of the root keep the names that they had in the first node.
 */
record Captions(List<String> names) {
  private static final int DETAIL = 2_000;
  private static final int MOST_ELEMENTS = 400;
  private static final int LONGEST_VALUE = 20;

  /** The label under which the prelude's optimisers keep a query's root beside its cost. */
  private static final String WITH_COST = "with cost";

  /** An element goes by its name in the program, unless it has none or shares it. */
  static Captions of(Snapshot first) {
    List<String> given =
        elements(root(first)).stream()
            .map(
                each ->
                    each instanceof Variable variable && variable.name != null ? variable.name : "")
            .toList();
    List<String> names = new ArrayList<>();
    for (String name : given) {
      boolean own = !name.isEmpty() && given.indexOf(name) == given.lastIndexOf(name);
      names.add(own ? name : position(names.size()));
    }
    return new Captions(names);
  }

  private static String position(int index) {
    return "root." + (index + 1);
  }

  private String name(int index) {
    return index < names.size() ? names.get(index) : position(index);
  }

  private static Object root(Snapshot snapshot) {
    Object root = Node.resolve(snapshot.parts[0]);
    return root instanceof Tuple pair && pair.is(WITH_COST, 2) ? pair.get(0) : root;
  }

  /** Those of a list, or the fields of another tuple. */
  private static List<Object> elements(Object root) {
    List<Object> elements = new ArrayList<>();
    if (root instanceof Tuple tuple && !tuple.is(Tuple.CONS, 2)) {
      Stream.of(tuple.parts).limit(MOST_ELEMENTS).map(Node::resolve).forEach(elements::add);
    }
    for (Object rest = root;
        elements.size() < MOST_ELEMENTS && rest instanceof Tuple cell && cell.is(Tuple.CONS, 2);
        rest = cell.get(1)) {
      elements.add(cell.get(0));
    }
    return elements;
  }

  /** The root, and each of its elements. */
  String variables(Snapshot snapshot) {
    StringBuilder text = new StringBuilder("root = " + Printer.text(root(snapshot), DETAIL));
    List<Object> elements = elements(root(snapshot));
    for (int at = 0; at < elements.size() && text.length() < DETAIL; at++) {
      text.append('\n')
          .append(name(at))
          .append(" = ")
          .append(Printer.text(elements.get(at), DETAIL));
    }
    return text.toString();
  }

  /** One side of a disjunction, in terms of the query's variables and of values. */
  String decision(Snapshot snapshot, Distributor choice, boolean first) {
    return choice
        .label(first, value -> words(snapshot, Node.resolve(value)))
        .replaceAll("\\{FdNec (\\S+) (\\S+)}", "$1 \\\\= $2");
  }

  private Optional<String> words(Snapshot snapshot, Object value) {
    if (!(value instanceof Variable variable)) {
      return Optional.of(value)
          .filter(each -> each instanceof Number || each instanceof String)
          .map(each -> Printer.text(each, LONGEST_VALUE));
    }
    int index = elements(root(snapshot)).indexOf(variable);
    return index >= 0
        ? Optional.of(name(index))
        : Optional.ofNullable(variable.isCost() ? "cost" : variable.name);
  }
}
