package dev.aion.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What an engine found, in the form that every host can show. The maps hold only what JSON can:
 * numbers, strings, Booleans, lists and maps.
 *
 * @param status {@link Status#LIMIT} while the question is still open
 * @param text the result for people, empty or ending in a line break
 * @param cited the places in the model that the text speaks of, to be listed after it
 * @param verdict what to say first, where the text does not begin with it
 */
public record Answer(
    Status status,
    Map<String, Object> result,
    Map<String, Object> statistics,
    String text,
    List<Location> cited,
    Optional<Verdict> verdict) {

  /**
   * The answer to the user's question, in one short sentence.
   *
   * @param favourable false if what was asked for does not exist, whatever the status is
   */
  public record Verdict(String sentence, boolean favourable) {}

  /** An answer whose text speaks for itself. */
  public Answer(
      Status status,
      Map<String, Object> result,
      Map<String, Object> statistics,
      String text,
      List<Location> cited) {
    this(status, result, statistics, text, cited, Optional.empty());
  }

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
    return new Answer(other, result, statistics, text, cited, verdict);
  }

  /** The same findings, led by a verdict. */
  public Answer ledBy(String sentence, boolean favourable) {
    return new Answer(
        status, result, statistics, text, cited, Optional.of(new Verdict(sentence, favourable)));
  }
}
