package dev.aion.solver.report;

import dev.aion.solver.Answer;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import dev.aion.solver.Outcome;
import dev.aion.solver.Status;
import dev.aion.solver.Stop;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** Diagnostics and results as people read them in a terminal or console. */
public final class TextReport {
  /** Of a longer line, only this much around the caret is shown. */
  private static final int EXCERPT = 160;

  private static final int CITED = 40;

  private TextReport() {}

  /** The result, led by the reason if the run was stopped, with the lines that it cites. */
  public static String of(Outcome outcome, List<String> lines) {
    return of(outcome, file -> lines, RunSettings.NONE);
  }

  /** One line that stands for the whole run, in a page's header or a list of runs. */
  public static String verdictOrHeading(Outcome outcome) {
    if (outcome.status() == Status.ERROR) {
      return "The run failed.";
    }
    String verdict = verdict(outcome);
    return verdict.isEmpty()
        ? outcome.answer().text().lines().findFirst().orElse("Finished.").replaceFirst(":$", ".")
        : verdict;
  }

  /**
   * The sentence to say first; empty if the result begins with a heading, or the output says it
   * all.
   */
  private static String verdict(Outcome outcome) {
    return outcome
        .answer()
        .verdict()
        .map(Answer.Verdict::sentence)
        .or(() -> outcome.stop().map(Stop::message))
        .or(() -> outcome.answer().text().lines().findFirst().filter(line -> line.endsWith(".")))
        .orElse("");
  }

  /**
   * The verdict, the settings and then the result.
   *
   * @param files gives the lines of each file of the model by its name
   */
  public static String of(
      Outcome outcome, Function<String, List<String>> files, RunSettings settings) {
    // A failure has been told as a diagnostic.
    String verdict = outcome.status() == Status.ERROR ? "" : verdict(outcome);
    String body = outcome.answer().text();
    StringBuilder text = new StringBuilder();
    Stream.concat(Stream.of(verdict), outcome.stop().map(Stop::message).stream())
        .filter(line -> !line.isEmpty())
        .distinct()
        .forEach(line -> text.append(line).append('\n'));
    if (outcome.status() != Status.ERROR && !(text.isEmpty() && body.isEmpty())) {
      settings.lines().forEach(line -> text.append(line).append('\n'));
    }
    text.append(
        !verdict.isEmpty() && body.startsWith(verdict + "\n")
            ? body.substring(verdict.length() + 1)
            : body);
    List<Location> cited = outcome.answer().cited();
    for (Location at : cited.subList(0, Math.min(cited.size(), CITED))) {
      String line = files.apply(at.file()).get(at.line() - 1);
      int end = at.endLine() == at.line() ? at.endColumn() - 1 : line.length();
      int shown = Math.min(end, at.column() - 1 + EXCERPT);
      text.append(at).append(": ").append(printable(line.substring(at.column() - 1, shown)));
      text.append(shown < end || at.endLine() > at.line() ? " ...\n" : "\n");
    }
    if (cited.size() > CITED) {
      text.append("... and ").append(cited.size() - CITED).append(" more.\n");
    }
    return text.toString();
  }

  /** The diagnostic's first line: {@code file:line:column: error: message [code]}. */
  public static String headline(Diagnostic diagnostic) {
    return String.format(
        "%s: %s: %s [%s]",
        diagnostic.location(),
        diagnostic.severity().label(),
        diagnostic.message(),
        diagnostic.code());
  }

  /** The headline, the source line with a caret if it is among those given, and related places. */
  public static String of(Diagnostic diagnostic, List<String> lines) {
    StringBuilder text = new StringBuilder(headline(diagnostic) + "\n");
    text.append(excerpt(diagnostic.location(), lines));
    for (Diagnostic.Related related : diagnostic.related()) {
      text.append(related.location()).append(": note: ").append(related.message()).append('\n');
    }
    return text.toString();
  }

  private static String excerpt(Location at, List<String> lines) {
    if (at.line() > lines.size()) {
      return "";
    }
    String line = lines.get(at.line() - 1);
    int caret = Math.min(at.column() - 1, line.length());
    int from = line.length() <= EXCERPT ? 0 : Math.max(0, caret - EXCERPT / 2);
    int to = Math.min(line.length(), from + EXCERPT);
    int end = at.endLine() == at.line() ? Math.min(at.endColumn() - 1, to) : to;
    return printable(line.substring(from, to))
        + "\n"
        + line.substring(from, caret).replaceAll("[^\t]", " ")
        + "^"
        + "~".repeat(Math.max(0, end - caret - 1))
        + "\n";
  }

  /** Keeps a model's control characters from acting on the terminal. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\t]]", "?");
  }

  /** A number with its noun, such as "1 state" or "1,435 states". */
  public static String count(Number number, String noun) {
    String digits = String.format(Locale.ROOT, "%,d", number);
    return digits + " " + noun + (digits.equals("1") ? "" : "s");
  }
}
