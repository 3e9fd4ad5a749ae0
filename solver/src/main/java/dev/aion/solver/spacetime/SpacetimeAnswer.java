package dev.aion.solver.spacetime;

import dev.aion.solver.Answer;
import dev.aion.solver.Status;
import dev.aion.solver.report.TextReport;
import dev.aion.solver.spacetime.runtime.Monitor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A search's findings in the form that hosts show. */
public final class SpacetimeAnswer {
  private static final int MOST_SHOWN = 100;

  private SpacetimeAnswer() {}

  /** The answer of a run that has ended, or that a {@code stop} has left unfinished. */
  public static Answer ended(Monitor monitor, boolean stopped) {
    boolean refuted = !stopped && monitor.isConstrained() && monitor.solutions() == 0;
    return of(monitor, refuted ? Status.UNSATISFIABLE : Status.SOLVED, stopped);
  }

  /** The answer of a run that is still going. */
  public static Answer soFar(Monitor monitor) {
    return of(monitor, Status.LIMIT, false);
  }

  private static Answer of(Monitor monitor, Status status, boolean stopped) {
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("solutions", monitor.solutions());
    monitor.objective().ifPresent(value -> result.put("objective", value));
    if (!monitor.solution().isEmpty()) {
      result.put("solution", monitor.solution());
    }
    result.put("stopped", stopped);
    Map<String, Object> statistics = new LinkedHashMap<>();
    statistics.put("solveSeconds", monitor.seconds());
    statistics.put("nodes", monitor.nodes());
    statistics.put("failures", monitor.failures());
    Answer answer =
        new Answer(
            status,
            result,
            statistics,
            text(monitor) + (stopped ? "The process stopped with nodes left.\n" : ""),
            List.of());
    return monitor.isConstrained() || status == Status.LIMIT
        ? answer.ledBy(verdict(monitor, status), status == Status.SOLVED)
        : answer;
  }

  private static String verdict(Monitor monitor, Status status) {
    String found =
        monitor.isConstrained()
            ? TextReport.count(monitor.solutions(), "solution")
            : TextReport.count(monitor.nodes(), "node");
    Optional<Integer> best = monitor.objective();
    if (status == Status.LIMIT) {
      return "Stopped after "
          + found
          + best.map(value -> "; the best so far is " + value).orElse("")
          + ".";
    }
    if (status == Status.UNSATISFIABLE) {
      return "No solution was found.";
    }
    return best.map(value -> "Best: " + value).orElse("Found " + found + ".");
  }

  private static String text(Monitor monitor) {
    StringBuilder text = new StringBuilder("Nodes: " + monitor.nodes() + "\n");
    if (monitor.isConstrained()) {
      text.append("Failures: " + monitor.failures() + "\nSolutions: " + monitor.solutions() + "\n");
    }
    monitor.objective().ifPresent(value -> text.append("Objective: " + value + "\n"));
    Map<String, Object> solution = monitor.solution();
    if (!solution.isEmpty()) {
      text.append(monitor.objective().isPresent() ? "Best: " : "First: ")
          .append(line(solution) + "\n");
    }
    return text.toString();
  }

  /** The first of a solution's values, in one line. */
  public static String line(Map<String, Object> solution) {
    return solution.entrySet().stream()
        .limit(MOST_SHOWN)
        .map(each -> each.getKey() + " = " + each.getValue())
        .collect(Collectors.joining(", ", "", solution.size() > MOST_SHOWN ? ", ..." : ""));
  }
}
