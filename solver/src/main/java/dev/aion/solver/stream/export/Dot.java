package dev.aion.solver.stream.export;

import dev.aion.solver.Cancellation;
import dev.aion.solver.stream.automaton.Automaton;
import dev.aion.solver.stream.automaton.Letters;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Writes an automaton for Graphviz. Parallel edges become one, with a line for each letter. */
public final class Dot {
  private Dot() {}

  /** Accepting states get a double circle. A free variable is left out of the labels. */
  public static void write(Automaton automaton, Writer out, Cancellation cancellation)
      throws IOException {
    out.write("digraph automaton {\n  rankdir=LR;\n");
    if (automaton.stateCount() > 0) {
      out.write("  start [shape=point];\n  start -> 0;\n");
    }
    for (int state = 0; state < automaton.stateCount(); state++) {
      String shape = automaton.isAccepting(state) ? "doublecircle" : "circle";
      out.write("  " + state + " [shape=" + shape + "];\n");
      Map<Integer, StringJoiner> labels = new TreeMap<>();
      for (int edge = automaton.firstEdge(state); edge < automaton.firstEdge(state + 1); edge++) {
        cancellation.poll();
        labels
            .computeIfAbsent(automaton.target(edge), unused -> new StringJoiner("\\n\"\n    + \""))
            .add(label(automaton.letters(), automaton.letter(edge)));
      }
      for (Map.Entry<Integer, StringJoiner> label : labels.entrySet()) {
        out.write(
            "  " + state + " -> " + label.getKey() + " [label=\"" + label.getValue() + "\"];\n");
      }
    }
    out.write("}\n");
  }

  private static String label(Letters letters, int letter) {
    StringJoiner label = new StringJoiner(" ");
    for (int at = 0; at < letters.variables().size(); at++) {
      if (!letters.isFree(at)) {
        label.add(escape(letters.variables().get(at).name()) + "=" + letters.value(letter, at));
      }
    }
    return label.toString();
  }

  /** DOT and HOA quote alike. */
  static String escape(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"");
  }
}
