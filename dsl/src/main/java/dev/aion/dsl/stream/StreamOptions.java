package dev.aion.dsl.stream;

import dev.aion.dsl.Option;
import java.util.List;

/** The options of a run. They stand apart, so that listing them loads nothing of the engine. */
final class StreamOptions {
  static final Option PREFIXES =
      new Option(
          "prefixes", Option.Kind.COUNT, "Count the solutions' prefixes up to this length.", "0");
  static final Option DOT =
      new Option("dot", Option.Kind.FILE, "Write the automaton for Graphviz.", "");
  static final Option HOA =
      new Option("hoa", Option.Kind.FILE, "Write the automaton in the HOA format.", "");
  static final Option CONTROLLER =
      new Option("controller", Option.Kind.FILE, "Write the controller for Graphviz.", "");
  static final Option EXPLAIN =
      new Option(
          "explain",
          Option.Kind.SECONDS,
          "How long to look for a minimal conflict; 0 for not at all.",
          "10");

  static final List<Option> ALL = List.of(PREFIXES, DOT, HOA, CONTROLLER, EXPLAIN);

  private StreamOptions() {}
}
