package dev.aion.dsl.spacetime.generator;

import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.spacetime.flat.Variable;
import dev.aion.dsl.spacetime.schedule.Cell;
import dev.aion.dsl.xtext.Nodes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** The fields for a process's cells, each in the class of its holder. */
final class Fields {
  private final Map<Integer, Map<String, Variable>> holders = new TreeMap<>();

  /** The field is named as the process refers to it. */
  void add(String field, Cell cell) {
    holders
        .computeIfAbsent(cell.holder(), unused -> new LinkedHashMap<>())
        .put(field.substring(field.indexOf('.') + 1), cell.variable());
  }

  void write(JavaSource out, String file) {
    holders.forEach(
        (holder, fields) -> {
          out.add(
              holder == 0
                  ? "\n"
                  : "\n    private final Cells$%1$s %2$s = new Cells$%1$s();\n    private static final class Cells$%1$s {"
                      .formatted(holder, Cell.holderName(holder)));
          fields.forEach(
              (name, variable) ->
                  out.add(
                      "    private " + variable.type() + " " + name + ";",
                      Nodes.location(file, variable.initial().place().anchor())));
          out.add(holder == 0 ? "" : "    }");
        });
  }
}
