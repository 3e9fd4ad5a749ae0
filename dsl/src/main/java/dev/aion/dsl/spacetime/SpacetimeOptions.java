package dev.aion.dsl.spacetime;

import dev.aion.dsl.Option;
import java.util.List;

/** The options of a run. They stand apart, so that listing them loads nothing of the engine. */
final class SpacetimeOptions {
  static final Option PROCESS =
      new Option(
          "process",
          Option.Kind.TEXT,
          "The process to run, as Class.name; by default the only public one that no other runs.",
          "");
  static final Option QUEUE =
      new Option(
          "queue",
          Option.Kind.CHOICE,
          "Depth or breadth first; -rl visits siblings from right to left.",
          "dfs",
          List.of("dfs", "dfs-rl", "bfs", "bfs-rl"));

  static final List<Option> ALL = List.of(PROCESS, QUEUE);

  private SpacetimeOptions() {}
}
