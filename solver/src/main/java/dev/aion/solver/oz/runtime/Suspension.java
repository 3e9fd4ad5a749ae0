package dev.aion.solver.oz.runtime;

import dev.aion.solver.oz.store.Actor;
import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Site;
import dev.aion.solver.oz.store.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** An actor that still waits when a run ends, and the variables that it waits for. */
record Suspension(Site site, List<String> variables) {
  private static final int MOST_VISITED = 2_000;

  static Suspension of(Actor actor) {
    Set<String> names = new LinkedHashSet<>();
    Set<Node> seen = new HashSet<>();
    Deque<Node> agenda = new ArrayDeque<>(List.of(actor));
    while (!agenda.isEmpty() && seen.size() < MOST_VISITED) {
      Node node = agenda.poll();
      if (node instanceof Variable variable && variable.isAwaitedBy(actor)) {
        names.add(Objects.requireNonNullElse(variable.name, "_"));
      }
      for (Object part : node.parts) {
        if (Node.resolve(part) instanceof Node next && seen.add(next)) {
          agenda.add(next);
        }
      }
    }
    return new Suspension(actor.site, List.copyOf(names));
  }

  Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("statement", site.text());
    fields.put("line", site.location().line());
    fields.put("column", site.location().column());
    fields.put("variables", variables);
    return fields;
  }

  @Override
  public String toString() {
    String cause =
        variables.isEmpty()
            ? "a guard that nothing can decide"
            : String.join(", ", variables).replaceFirst("^_$", "an unnamed value");
    return site.location() + ": `" + site.text() + "` waits for " + cause;
  }
}
