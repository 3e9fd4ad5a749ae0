package dev.aion.cli;

import dev.aion.solver.Diagnostic;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import dev.aion.solver.report.JsonReport;
import dev.aion.solver.report.RunSettings;
import dev.aion.solver.report.TextReport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Prints a run as it goes, and its outcome last. A run whose reader has gone is cancelled. */
final class RunPrinter implements RunListener {
  enum Format {
    TEXT,
    JSON,
    EVENTS
  }

  private static final int MOST_MARKS = 100;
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
      announce("output", "text", text);
      if (format == Format.TEXT) {
        print(text);
      }
    }
  }

  @Override
  public synchronized void solution(Map<String, Object> solution) {
    if (!summarised) {
      announce("solution", "solution", solution);
    }
  }

  @Override
  public synchronized void found(String line) {
    if (!summarised) {
      announce("found", "text", (midLine ? "\n" : "") + TextReport.printable(line) + "\n");
      midLine &= format != Format.EVENTS;
    }
  }

  /**
   * Says what the run found, in the formats that need not wait for its report.
   *
   * @param known the diagnostics that checking alone gives, which an editor shows already
   */
  synchronized void summarise(Outcome outcome, RunSettings settings, List<Diagnostic> known) {
    summarised = true;
    String result = TextReport.of(outcome, files, settings);
    String text = midLine && !result.isEmpty() ? "\n" + result : result;
    if (format == Format.TEXT) {
      print(text);
    } else if (format == Format.EVENTS) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("text", text);
      fields.put("verdict", TextReport.verdictOrHeading(outcome));
      fields.put("marks", marks(outcome, Set.copyOf(known)).map(JsonReport::fields).toList());
      print(JsonReport.event("summary", fields) + "\n");
    }
    console.summarised.complete(null);
  }

  /** What only running has shown: its errors, and the places that its result blames. */
  private static Stream<Diagnostic> marks(Outcome outcome, Set<Diagnostic> known) {
    String blame = "The last run found no solution, and this has a part in that";
    return Stream.concat(
            outcome.diagnostics().stream().filter(each -> !known.contains(each)),
            outcome.answer().cited().stream()
                .map(at -> new Diagnostic(at, Diagnostic.Severity.WARNING, "aion.conflict", blame)))
        .limit(MOST_MARKS);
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
