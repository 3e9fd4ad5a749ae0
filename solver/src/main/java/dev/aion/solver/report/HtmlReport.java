package dev.aion.solver.report;

import dev.aion.solver.Outcome;
import java.util.List;

/** A run's outcome as one page that needs no network. */
public final class HtmlReport {
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <title>%1$s - Aion</title>
      <style>
      :root { color-scheme: light dark; font-family: system-ui, sans-serif; }
      body { max-width: 64rem; margin: 2rem auto; padding: 0 1rem; }
      pre { background: #8882; border-radius: 6px; padding: 1rem; overflow-x: auto; }
      </style>
      </head>
      <body>
      <h1>%1$s</h1>
      <p>Status: <strong>%2$s</strong></p>
      %3$s</body>
      </html>
      """;

  private HtmlReport() {}

  /** The page for a run of the given file, which has these lines. */
  public static String of(String file, List<String> lines, Outcome outcome) {
    StringBuilder problems = new StringBuilder();
    outcome.diagnostics().forEach(each -> problems.append(TextReport.of(each, lines)));
    StringBuilder statistics = new StringBuilder();
    outcome
        .answer()
        .statistics()
        .forEach((name, value) -> statistics.append(name + ": " + value + "\n"));
    String sections =
        section("Problems", problems.toString())
            + section("Output", outcome.output())
            + section("Result", TextReport.of(outcome, lines))
            + section("Statistics", statistics.toString());
    return PAGE.formatted(escape(file), outcome.status().label(), sections);
  }

  private static String section(String title, String text) {
    return text.isEmpty()
        ? ""
        : "<h2>" + title + "</h2>\n<pre tabindex=\"0\">" + escape(text) + "</pre>\n";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
