package dev.aion.solver.report;

import com.google.gson.Gson;
import dev.aion.solver.Answer;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import dev.aion.solver.Outcome;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A run's outcome as one interactive page that needs no network. Everything from the model goes in
 * as escaped JSON, and the page may run no script but its own.
 */
public final class HtmlReport {
  private static final int MOST_LINES = 10_000;
  private static final int MOST_DIAGNOSTICS = 500;
  private static final int LONGEST_LINE = 2_000;
  private static final int LONGEST_TEXT = 500_000;

  private HtmlReport() {}

  /**
   * The page for a run of the file, which has the given lines.
   *
   * @param views the data for each script under {@code views/} that the page should have; a script
   *     {@code NAME-parts.js} goes before {@code NAME.js}
   */
  public static String of(
      String file, List<String> lines, Outcome outcome, Map<String, Object> views) {
    return of(file, name -> lines, outcome, views, RunSettings.NONE, Map.of());
  }

  /**
   * The same for a model of several files. The page has the entry, and those that the run speaks
   * of.
   *
   * @param colours a pattern for each style of token in the model, the strongest first
   */
  public static String of(
      String file,
      Function<String, List<String>> files,
      Outcome outcome,
      Map<String, Object> views,
      RunSettings settings,
      Map<String, String> colours) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("file", file);
    data.put("status", outcome.status().label());
    data.put("verdict", TextReport.verdictOrHeading(outcome));
    data.put("favourable", outcome.answer().verdict().map(Answer.Verdict::favourable).orElse(true));
    data.put("settings", settings.lines());
    data.put("text", cut(TextReport.of(outcome, files, RunSettings.NONE), LONGEST_TEXT));
    data.put("output", cut(outcome.output(), LONGEST_TEXT));
    data.put(
        "diagnostics",
        outcome.diagnostics().stream().limit(MOST_DIAGNOSTICS).map(JsonReport::fields).toList());
    data.put("statistics", outcome.answer().statistics());
    List<Location> cited = outcome.answer().cited();
    Stream<String> mentioned =
        Stream.concat(outcome.diagnostics().stream().map(Diagnostic::location), cited.stream())
            .map(Location::file)
            .filter(name -> !files.apply(name).isEmpty());
    data.put(
        "sources",
        Stream.concat(Stream.of(file), mentioned)
            .distinct()
            .map(name -> source(name, files.apply(name), cited))
            .toList());
    data.put("colours", colours.isEmpty() ? null : colours);
    data.put("views", views);
    StringBuilder script = new StringBuilder("'use strict';\n");
    List.of("dom.js", "host.js", "widgets.js").forEach(name -> script.append(resource(name)));
    for (String view : views.keySet()) {
      String parts = "views/" + view + "-parts.js";
      script.append(HtmlReport.class.getResource(parts) == null ? "" : resource(parts));
      script.append(resource("views/" + view + ".js"));
    }
    script.append(resource("page.js"));
    // Gson escapes the angle brackets, so no string can end the element that holds it.
    return resource("page.html")
        .formatted(hash(script.toString()), resource("page.css"), new Gson().toJson(data), script);
  }

  private static Map<String, Object> source(String name, List<String> lines, List<Location> cited) {
    Map<String, Object> source = new LinkedHashMap<>();
    source.put("file", name);
    source.put("onDisk", new File(name).isFile());
    source.put(
        "lines", lines.stream().limit(MOST_LINES).map(line -> cut(line, LONGEST_LINE)).toList());
    source.put("lineCount", lines.size());
    source.put(
        "cited", cited.stream().filter(at -> at.file().equals(name)).map(Location::line).toList());
    return source;
  }

  private static String cut(String text, int longest) {
    return text.length() <= longest
        ? text
        : text.substring(0, longest) + " [the rest is not in this page]";
  }

  private static String resource(String name) {
    try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static String hash(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
