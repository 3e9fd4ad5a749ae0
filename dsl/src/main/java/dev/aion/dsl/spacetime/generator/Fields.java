package dev.aion.dsl.spacetime.generator;

import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.spacetime.flat.Variable;
import dev.aion.dsl.spacetime.schedule.Cell;
import dev.aion.dsl.xtext.Nodes;
import java.util.LinkedHashMap;
import java.util.Map;

/** The fields for a process's cells. They are in superclasses, as one class holds only so many. */
final class Fields {
  static final int PER_CLASS = 5_000;

  private final Map<String, Variable> variables = new LinkedHashMap<>();

  void add(String name, Cell cell) {
    variables.put(name, cell.variable());
  }

  void write(JavaSource out, String file) {
    out.add(
        "\n  private static class Cells$0"
            + (variables.size() > PER_CLASS ? " extends Cells$1 {" : " {"));
    int written = 0;
    for (Map.Entry<String, Variable> each : variables.entrySet()) {
      if (written > 0 && written % PER_CLASS == 0) {
        int number = written / PER_CLASS;
        String parent =
            variables.size() - written > PER_CLASS ? " extends Cells$" + (number + 1) : "";
        out.add("  }\n\n  private static class Cells$" + number + parent + " {");
      }
      Variable variable = each.getValue();
      out.add(
          "    " + variable.type() + " " + each.getKey() + ";",
          Nodes.location(file, variable.initial().place().anchor()));
      written++;
    }
    out.add("  }");
  }
}
