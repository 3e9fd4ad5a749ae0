package dev.aion.solver.spacetime.runtime;

import dev.aion.solver.spacetime.store.VarStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chocosolver.solver.variables.IntVar;

/** The texts of the report's tree. */
final class Captions {
  private static final Pattern WORD = Pattern.compile("(?U)(?<![.\\w])\\w+");
  private static final Pattern NARROWING =
      Pattern.compile("(?U)\\w+\\.(assign|exclude|atMost|greater)\\((.+), (.+)\\)");
  private static final Map<String, String> SIGNS =
      Map.of("assign", " = ", "exclude", " != ", "atMost", " <= ", "greater", " > ");

  private Captions() {}

  /** The branch's bodies with their chosen values; if some narrow a domain, only those. */
  static String label(Branch branch, Clock clock) {
    List<String> bodies = branch.bodies().mapToObj(body -> filled(clock.label(body))).toList();
    String decisions =
        bodies.stream()
            .map(NARROWING::matcher)
            .filter(Matcher::matches)
            .map(call -> call.group(2) + SIGNS.get(call.group(1)) + call.group(3))
            .collect(Collectors.joining(", "));
    return decisions.isEmpty() ? String.join("; ", bodies) : decisions;
  }

  private static String filled(Object[] label) {
    Map<Object, String> values = new HashMap<>();
    for (int at = 1; at < label.length; at += 2) {
      values.put(
          label[at],
          label[at + 1] instanceof IntVar variable
              ? variable.getName()
              : String.valueOf(label[at + 1]));
    }
    String text = label[0].toString().replaceAll("\\b(read|write|readwrite) ", "");
    return WORD.matcher(text)
        .replaceAll(
            word -> Matcher.quoteReplacement(values.getOrDefault(word.group(), word.group())));
  }

  static String variables(Clock clock) {
    StringJoiner text = new StringJoiner("\n");
    clock.describe(
        (name, value) -> {
          if (value instanceof VarStore store) {
            store.variables().forEach(each -> text.add(each.toString()));
          } else if (value != null) {
            text.add(name + " = " + value);
          }
        });
    return text.toString();
  }
}
