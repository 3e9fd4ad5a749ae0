package dev.aion.solver.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a run was given, for its result to say.
 *
 * @param parameters the values that were used, by name
 * @param options those that were set, by their names on the command line
 */
public record RunSettings(Map<String, String> parameters, Map<String, String> options) {
  /** A run of which nothing is to be said. */
  public static final RunSettings NONE = new RunSettings(Map.of(), Map.of());

  /** One line for the parameters and one for the options, each only if there are any. */
  public List<String> lines() {
    return Stream.concat(line("Parameters: ", parameters), line("Options: ", options)).toList();
  }

  private static Stream<String> line(String title, Map<String, String> values) {
    return values.isEmpty()
        ? Stream.empty()
        : Stream.of(
            values.entrySet().stream()
                .map(each -> each.getKey() + " = " + TextReport.printable(each.getValue()))
                .collect(Collectors.joining(", ", title, "")));
  }
}
