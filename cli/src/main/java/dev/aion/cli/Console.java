package dev.aion.cli;

import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.report.TextReport;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The command's streams, in UTF-8 under any locale, and the way that a stop reaches a run. */
final class Console {
  final InputStream in;
  final OutputStream rawOut;

  final PrintWriter out;
  final PrintWriter err;

  /** Whether standard error is a terminal. */
  final boolean terminal;

  /** Completes once a run has said what it found, and at most its files are still to write. */
  final CompletableFuture<Void> summarised = new CompletableFuture<>();

  private volatile long started = System.nanoTime();
  private Runnable interruption;
  private boolean interrupted;

  Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    rawOut = out;

    this.out = new PrintWriter(out, false, StandardCharsets.UTF_8);
    this.err = new PrintWriter(err, false, StandardCharsets.UTF_8);
    this.terminal = terminal;
  }

  /** The time since the command was given. */
  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  /** For a process that was started before its command was given. */
  void restartClock() {
    started = System.nanoTime();
  }

  /** The action is run at once if the interruption came first. */
  synchronized void onInterrupt(Runnable action) {
    interruption = action;
    if (interrupted) {
      action.run();
    }
  }

  /** Returns false if nothing that is running cares yet. */
  synchronized boolean interrupt() {
    interrupted = true;
    if (interruption != null) {
      interruption.run();
    }
    return interruption != null;
  }

  /** A problem of the model with its source line, or a mistake in usage as one plain line. */
  static String describe(Diagnostic diagnostic, Listings files) {
    return diagnostic.code().equals(UsageException.CODE)
        ? "aion: " + diagnostic.message() + "\n"
        : TextReport.of(diagnostic, files.apply(diagnostic.location().file()));
  }

  /** Writes diagnostics to standard error, and returns the exit code that they call for. */
  int complain(List<Diagnostic> diagnostics, List<Source> sources) {
    return complain(diagnostics, new Listings(sources));
  }

  int complain(List<Diagnostic> diagnostics, Listings files) {
    diagnostics.forEach(diagnostic -> err.print(describe(diagnostic, files)));
    err.flush();
    return ExitCode.of(diagnostics);
  }
}
