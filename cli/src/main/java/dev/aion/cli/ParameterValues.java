package dev.aion.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;

/** The {@code -D} option. */
final class ParameterValues {
  @CommandLine.Option(
      names = "-D",
      paramLabel = "name=value",
      description = "Set one of the model's parameters.")
  final Map<String, String> values = new LinkedHashMap<>();
}
