package dev.aion.solver.qchr.runtime;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The start of a trace, for the report page: each step with how it changed the store. */
public final class Steps {
  private static final int MOST_STEPS = 10_000;

  /** Each step writes the whole store out to compare it; this bounds that work. */
  private static final long MOST_CONSTRAINTS = 2_000_000;

  private final List<Map<String, Object>> steps = new ArrayList<>();
  private Set<String> store = Set.of();
  private long constraints;
  private boolean cut;

  /** The line is 0 for a step that belongs to none. */
  synchronized void add(String text, int line, Supplier<List<String>> now) {
    cut = steps.size() == MOST_STEPS || constraints > MOST_CONSTRAINTS;
    if (cut) {
      return;
    }
    Set<String> before = store;
    store = new LinkedHashSet<>(now.get());
    constraints += store.size();
    List<String> removed = before.stream().filter(each -> !store.contains(each)).toList();
    List<String> added = store.stream().filter(each -> !before.contains(each)).toList();
    steps.add(Map.of("text", text, "line", line, "removed", removed, "added", added));
  }

  /** The steps so far, and whether later ones were left out. */
  public synchronized Map<String, Object> data() {
    return Map.of("steps", List.copyOf(steps), "stepsCut", cut);
  }
}
