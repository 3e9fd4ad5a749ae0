package dev.aion.solver.msvl.logic;

import dev.aion.solver.Cancellation;
import dev.aion.solver.msvl.model.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * The first nodes of a property's normal-form graph, in words. Node 0 is the property itself. The
 * cases of a node exclude each other, and a state that fits none breaks the property.
 *
 * @param complete whether these are all the nodes
 */
public record NormalFormGraph(int line, List<Node> nodes, boolean complete) {
  private static final int MOST_NODES = 100;
  private static final int MOST_READS = 10;
  private static final int END = -1;

  /**
   * A formula in normal form.
   *
   * @param ending when the run may end here; empty if never
   */
  public record Node(String formula, String ending, List<Edge> edges) {}

  /** When the condition holds and the run goes on, the target must hold from the next state. */
  public record Edge(String condition, int target) {}

  /** Builds the graph breadth first. */
  public static NormalFormGraph of(Property property, Cancellation cancellation) {
    NormalForms forms = new NormalForms(cancellation);
    Map<Integer, String> names = new HashMap<>();
    property.conditions().forEach(each -> names.put(each.bit(), each.name()));
    List<Form> found = new ArrayList<>(List.of(forms.of(property.formula())));
    List<Node> nodes = new ArrayList<>();
    while (nodes.size() < Math.min(found.size(), MOST_NODES)
        && Long.bitCount(found.get(nodes.size()).reads) <= MOST_READS) {
      Form form = found.get(nodes.size());
      Map<Integer, List<Long>> cases = cases(form, forms, found);
      Map<Integer, String> conditions = new TreeMap<>();
      cases.forEach(
          (target, truths) -> conditions.put(target, condition(truths, form.reads, names)));
      nodes.add(
          new Node(
              FormText.of(form, forms, names::get),
              conditions.getOrDefault(END, ""),
              conditions.keySet().stream()
                  .filter(target -> target != END)
                  .map(target -> new Edge(conditions.get(target), target))
                  .toList()));
    }
    return new NormalFormGraph(property.place().line(), nodes, nodes.size() == found.size());
  }

  /** For each target, the truths that lead there. New targets join those found. */
  private static Map<Integer, List<Long>> cases(Form form, NormalForms forms, List<Form> found) {
    Map<Integer, List<Long>> cases = new HashMap<>();
    long truths = 0;
    do {
      Form rest = forms.rest(form, truths, false);
      if (rest != forms.falsity) {
        if (!found.contains(rest)) {
          found.add(rest);
        }
        cases.computeIfAbsent(found.indexOf(rest), unused -> new ArrayList<>()).add(truths);
      }
      if (forms.ends(form, truths)) {
        cases.computeIfAbsent(END, unused -> new ArrayList<>()).add(truths);
      }
      truths = truths - form.reads & form.reads;
    } while (truths != 0);
    return cases;
  }

  /** A disjunction that holds for just these truths. Each product drops what names it can. */
  private static String condition(List<Long> all, long reads, Map<Integer, String> names) {
    StringJoiner products = new StringJoiner(" or ");
    List<Long> left = new ArrayList<>(all);
    while (!left.isEmpty()) {
      long truths = left.get(0);
      long needed = reads;
      StringJoiner product = new StringJoiner(" and ").setEmptyValue("true");
      for (long bits = reads; bits != 0; bits &= bits - 1) {
        long bit = Long.lowestOneBit(bits);
        long fewer = needed & ~bit;
        if (all.stream().filter(each -> ((each ^ truths) & fewer) == 0).count()
            == 1L << Long.bitCount(reads & ~fewer)) {
          needed = fewer;
        } else {
          product.add(
              ((truths & bit) == 0 ? "!" : "") + names.get(Long.numberOfTrailingZeros(bit)));
        }
      }
      long tested = needed;
      left.removeIf(each -> ((each ^ truths) & tested) == 0);
      products.add(product.toString());
    }
    return products.toString();
  }

  /** An equation for each node. */
  public String text() {
    StringBuilder text = new StringBuilder("// The property in line " + line + ".\n");
    for (int at = 0; at < nodes.size(); at++) {
      Node node = nodes.get(at);
      StringJoiner cases = new StringJoiner("\n  or ").setEmptyValue("false");
      if (!node.ending.isEmpty()) {
        cases.add(product(node.ending, "empty"));
      }
      node.edges.forEach(edge -> cases.add(product(edge.condition, "next(N" + edge.target + ")")));
      text.append("N" + at + ": " + node.formula + "\n   = " + cases + "\n");
    }
    return text + (complete ? "" : "// Further nodes are left out.\n");
  }

  private static String product(String now, String then) {
    return now.equals("true")
        ? then
        : (now.contains(" or ") ? "(" + now + ")" : now) + " and " + then;
  }
}
