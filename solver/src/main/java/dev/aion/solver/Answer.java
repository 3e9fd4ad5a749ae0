package dev.aion.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What an engine found, in the form that every host can show. The maps hold only what JSON can:
 * numbers, strings, Booleans, lists and maps.
 *
 * @param status {@link Status#LIMIT} while the question is still open
 * @param text the result for people, empty or ending in a line break
 * @param cited the places in the model that the text speaks of, to be listed after it
 */
public record Answer(
    Status status,
    Map<String, Object> result,
    Map<String, Object> statistics,
    String text,
    List<Location> cited) {
  /** Copies the maps and keeps their order. */
  public Answer {
    result = Collections.unmodifiableMap(new LinkedHashMap<>(result));
    cited = List.copyOf(cited);
    statistics = Collections.unmodifiableMap(new LinkedHashMap<>(statistics));
  }

  /** An answer with nothing in it. */
  public static Answer empty(Status status) {
    return new Answer(status, Map.of(), Map.of("solveSeconds", 0.0), "", List.of());
  }

  /** The same findings under another status. */
  public Answer with(Status other) {
    return new Answer(other, result, statistics, text, cited);
  }
}
