package dev.aion.cli;

import dev.aion.solver.Diagnostic;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import dev.aion.solver.report.JsonReport;
import dev.aion.solver.report.TextReport;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Prints a run as it goes, and its outcome last. A run whose reader has gone is cancelled. */
final class RunPrinter implements RunListener {
  enum Format {
    TEXT,
    JSON,
    EVENTS
  }

  private static final String ERASE_LINE = "\r\033[K";

  private final Console console;
  private final Format format;
  private final String file;
  private final Supplier<List<String>> lines;
  private boolean progressShown;

  /** Whether the model's own output has left a line unfinished. */
  private boolean midLine;

  /** A run that was left behind may go on calling. */
  private boolean finished;

  RunPrinter(Console console, Format format, String file, Supplier<List<String>> lines) {
    this.file = file;
    this.console = console;
    this.format = format;
    this.lines = lines;
  }

  @Override
  public synchronized void progress(String message) {
    event("progress", Map.of("message", message));
    if (console.terminal && format != Format.EVENTS && !finished) {
      console.err.print(ERASE_LINE + message);
      console.err.flush();
      progressShown = true;
    }
  }

  @Override
  public synchronized void diagnostic(Diagnostic diagnostic) {
    // A run can also fail in a library, or in a file beside the model.
    List<String> source = diagnostic.location().file().equals(file) ? lines.get() : List.of();
    event(
        "diagnostic",
        new TreeMap<>(
            Map.of(
                "diagnostic",
                JsonReport.fields(diagnostic),
                "text",
                Console.describe(diagnostic, source))));
    if (format == Format.TEXT && !finished) {
      eraseProgress();
      console.complain(List.of(diagnostic), source);
    }
  }

  @Override
  public synchronized void output(String text) {
    midLine = text.isEmpty() ? midLine : !text.endsWith("\n");
    event("output", Map.of("text", text));
    if (format == Format.TEXT) {
      print(text);
    }
  }

  @Override
  public synchronized void solution(Map<String, Object> solution) {
    event("solution", Map.of("solution", solution));
  }

  /** Returns the exit code. */
  synchronized int finish(Outcome outcome) {
    String result = TextReport.of(outcome, lines.get());
    String summary = midLine && !result.isEmpty() ? "\n" + result : result;
    if (format == Format.TEXT) {
      print(summary);
    } else {
      event("summary", Map.of("text", summary));
      print(JsonReport.of(outcome) + "\n");
    }
    finished = true;
    return ExitCode.of(outcome);
  }

  private void event(String kind, Map<String, Object> fields) {
    if (format == Format.EVENTS) {
      print(JsonReport.event(kind, fields) + "\n");
    }
  }

  private void print(String text) {
    if (!finished) {
      eraseProgress();
      console.out.print(text);
      if (console.out.checkError()) {
        console.interrupt();
      }
    }
  }

  private void eraseProgress() {
    if (progressShown) {
      console.err.print(ERASE_LINE);
      console.err.flush();
      progressShown = false;
    }
  }
}
