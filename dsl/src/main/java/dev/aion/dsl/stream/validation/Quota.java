package dev.aion.dsl.stream.validation;

import java.util.HashMap;
import java.util.Map;

/**
 * Counts a file's diagnostics by their code. Placing or wording one can take a pass over the file,
 * so only the first hundred of each code are given.
 */
final class Quota {
  static final int MOST = 100;

  private final Map<String, Integer> counts = new HashMap<>();

  /** The quota of the validation that has this context. */
  static Quota of(Map<Object, Object> context) {
    return (Quota) context.computeIfAbsent(Quota.class, key -> new Quota());
  }

  boolean isSpent(String code) {
    return counts.getOrDefault(code, 0) >= MOST;
  }

  /** Counts one more diagnostic; false if it is to be left out. */
  boolean admits(String code) {
    return counts.merge(code, 1, Integer::sum) <= MOST;
  }
}
