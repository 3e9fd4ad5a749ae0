package dev.aion.cli;

import dev.aion.solver.Diagnostic;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import dev.aion.solver.report.JsonReport;
import dev.aion.solver.report.TextReport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
  private final Listings files;
  private boolean progressShown;

  /** Whether the model's own output has left a line unfinished. */
  private boolean midLine;

  /** From then on the engine is not heard, although one that was left behind may go on calling. */
  private boolean summarised;

  RunPrinter(Console console, Format format, Listings files) {
    this.console = console;
    this.format = format;
    this.files = files;
  }

  @Override
  public synchronized void progress(String message) {
    if (summarised) {
      return;
    }
    announce("progress", "message", message);
    if (console.terminal && format != Format.EVENTS) {
      console.err.print(ERASE_LINE + message);
      console.err.flush();
      progressShown = true;
    }
  }

  @Override
  public synchronized void diagnostic(Diagnostic diagnostic) {
    if (!summarised) {
      complain(diagnostic);
    }
  }

  synchronized void complain(Diagnostic diagnostic) {
    if (format == Format.EVENTS) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("diagnostic", JsonReport.fields(diagnostic));
      fields.put("text", Console.describe(diagnostic, files));
      print(JsonReport.event("diagnostic", fields) + "\n");
    } else if (format == Format.TEXT) {
      eraseProgress();
      console.complain(List.of(diagnostic), files);
    }
  }

  @Override
  public synchronized void output(String text) {
    if (!summarised) {
      midLine = text.isEmpty() ? midLine : !text.endsWith("\n");
      show("output", text);
    }
  }

  @Override
  public synchronized void solution(Map<String, Object> solution) {
    if (!summarised) {
      announce("solution", "solution", solution);
    }
  }

  /** Says what the run found, in the formats that need not wait for its report. */
  synchronized void summarise(Outcome outcome) {
    summarised = true;
    String result = TextReport.of(outcome, files);
    show("summary", midLine && !result.isEmpty() ? "\n" + result : result);
    console.summarised.complete(null);
  }

  /** Returns the exit code. */
  synchronized int finish(Outcome outcome) {
    if (format != Format.TEXT) {
      print(JsonReport.of(outcome) + "\n");
    }
    return ExitCode.of(outcome);
  }

  /** Prints an event with one field, if events are wanted. */
  synchronized void announce(String kind, String field, Object value) {
    if (format == Format.EVENTS) {
      print(JsonReport.event(kind, Map.of(field, value)) + "\n");
    }
  }

  private void show(String kind, String text) {
    announce(kind, "text", text);
    if (format == Format.TEXT) {
      print(text);
    }
  }

  private void print(String text) {
    eraseProgress();
    console.out.print(text);
    if (console.out.checkError()) {
      console.interrupt();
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
